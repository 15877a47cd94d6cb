import { Build } from '../build';
import { isSlot, type Piece, type Slot } from '../pattern/syntax';
import { isBareRest } from '../pattern/variants';
import type { ParamType } from '../types/param-type';
import { readSlot, type Search, segmentEnd, type Taken } from './search';
import { spell } from './spelling';

// Shares a stretch of the path among several slots: a mixed segment, or all from a `**` on.
// Each slot takes the shortest text that lets the rest match. Where the rest matches does not
// depend on where a slot starts, so each slot finds its possible ends once. What remains, asking
// types, is paid from the lookup's budget, which is linear in the length.

/** A piece of a pattern, ready to be matched. */
export interface Step {
  readonly slot: Slot | undefined;
  /** For a literal or a list: what may stand here, shortest first. */
  readonly spellings: readonly string[] | undefined;
  /** A `**` with no suffix. It takes whole segments, each with the slash before it. */
  readonly whole: boolean;
}

/** The steps of a split from some offset on. */
interface Link {
  readonly at: number;
  readonly value?: unknown;
  readonly next?: Link;
}

/** What is known of a slot's possible ends. */
interface Ends {
  readonly found: Link[];
  /** Every offset below this has been tried. */
  tried: number;
  /** The end of the segment that the slot last started in. */
  limit: number;
}

/** What a split may spend of its own, once others have used up the lookup's budget. */
const RESERVE = 200;

export function stepsOf(segments: readonly Piece[][], fold: boolean): Step[] {
  return segments.flatMap((segment) => {
    const whole = isBareRest(segment);
    const steps = segment.map((piece): Step => {
      const slot = isSlot(piece) ? piece : undefined;
      const words = isSlot(piece) ? piece.kind === 'words' && (piece.members as string[]) : [piece.text];
      const spellings = words ? words.map((word) => spell(word, fold)).sort((a, b) => a.length - b.length) : undefined;
      return { slot, spellings, whole };
    });
    return whole ? steps : [{ slot: undefined, spellings: ['/'], whole }, ...steps];
  });
}

const escapeAt = (path: string, at: number): boolean => path[at] === '%' && /^%[\dA-F]{2}/.test(path.slice(at, at + 3));

/**
 * Matches steps against the path from the slash at `start` to `end`, and adds what they took to
 * `before`. Gives `undefined` if they do not match, and `null` if the budget ran out.
 */
export function split(
  search: Search,
  steps: readonly Step[],
  start: number,
  end: number,
  before: Taken,
): Taken | undefined | null {
  const { path, keys } = search;
  if (steps.at(-1)?.spellings?.every((spelling) => !keys.endsWith(spelling, end))) return undefined;
  const plain = (Build.Tuned && search.spelling === 'plain') || !path.includes('%');
  const known: Ends[] = [];
  search.budget = Math.max(search.budget, RESERVE);

  function link({ slot, whole }: Step, at: number, next: Link): Link | undefined {
    if (!slot) return { at, next };
    // One empty segment is not zero segments. Only a final `**` may take a lone slash.
    if (whole && next.at === at + 1 && next.at <= search.end) return undefined;
    const custom = slot.members.some((member) => (member as ParamType).custom);
    search.budget -= 8 + ((next.at - at) >> (custom || !plain ? 0 : 3));
    const value = readSlot(search, slot, whole && next.at > at ? at + 1 : at, next.at);
    return value === undefined ? undefined : { at, value, next };
  }

  /** The furthest that a slot of one segment can go. */
  function reachOf({ members }: Slot, ends: Ends, at: number): number {
    if (at > ends.limit) ends.limit = segmentEnd(search, at);
    const reach = plain && members.length === 1 && (members[0] as ParamType).reach;
    if (!reach) return ends.limit;
    reach.lastIndex = at;
    if (!reach.test(path)) return at;
    search.budget -= 2 + ((reach.lastIndex - at) >> 3);
    return Math.min(reach.lastIndex, ends.limit);
  }

  function from(index: number, at: number): Link | undefined {
    const step = steps[index];
    search.budget -= step?.slot ? 4 : 1;
    if (!step) return at === end ? { at } : undefined;
    if (search.budget < 0) return undefined;

    if (step.spellings) {
      for (const spelling of step.spellings) {
        const stop = at + spelling.length;
        const next = stop <= end && keys.startsWith(spelling, at) && from(index + 1, stop);
        if (next) return link(step, at, next);
      }
      return undefined;
    }

    if (step.whole && at < end && path[at] !== '/') return undefined;
    const slot = step.slot as Slot;
    known[index] ??= { found: [], tried: index === steps.length - 1 ? end : start, limit: -1 };
    const ends = known[index];
    const least = slot.kind === 'rest' ? at : at + 1;
    const most = slot.kind === 'rest' ? end : reachOf(slot, ends, at);

    const following = steps[index + 1]?.spellings;
    let candidate = ends.found.length;
    while (candidate > 0 && (ends.found[candidate - 1] as Link).at >= least) candidate--;
    search.budget -= (ends.found.length - candidate) >> 3;
    while (search.budget >= 0) {
      if (candidate === ends.found.length) {
        // The slot can only end where a literal after it starts.
        if (following?.length === 1) ends.tried = keys.indexOf(following[0] as string, ends.tried) >>> 0;
        if (ends.tried > most) break;
        const stop = ends.tried++;
        const inEscape = !plain && (escapeAt(path, stop - 1) || escapeAt(path, stop - 2));
        const next = !inEscape && from(index + 1, stop);
        if (!next) continue;
        ends.found.push(next);
      }
      const next = ends.found[candidate++] as Link;
      if (next.at > most) break;
      const made = next.at >= least && link(step, at, next);
      if (made) return made;
    }
    return undefined;
  }

  let made = from(0, start);
  if (!made) return search.budget < 0 ? null : undefined;
  let taken = before;
  for (const { slot, whole } of steps) {
    const { at, value } = made;
    made = made.next as Link;
    if (slot) taken = { before: taken, start: whole && made.at > at ? at + 1 : at, end: made.at, value };
  }
  return taken;
}
