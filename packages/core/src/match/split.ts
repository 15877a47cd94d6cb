import type { Choice, Reader, Step } from '../tree/steps';
import { startsWithAt } from '../url/encode';
import { type Capture, readSlot, type Search, segmentEnd } from './search';

// Splits part of the path among several parameters, as in `/<name>.<ext>` or `/**dir/<id>`.
// Each slot takes the shortest text that lets the rest match. Where the rest matches does not
// depend on where a slot starts, so each slot finds its possible ends once. The remaining work,
// parsing values, is paid from the lookup's budget, which is linear in the length.

interface Split {
  readonly search: Search;
  readonly start: number;
  readonly end: number;
  readonly plain: boolean;
  readonly escapes: boolean;
  /** Memoizes the possible ends of each step that can be tried from several offsets. */
  known: Map<Step, Ends> | undefined;
}

/** The values that a split has assigned, as a linked list. */
interface Assignment {
  readonly start: number;
  readonly end: number;
  readonly value: unknown;
  readonly next: Assignment | undefined;
}

/** An offset at which a slot may end, because the later steps match from there. */
interface End {
  readonly at: number;
  readonly rest: Assignment;
}

interface Ends {
  /** In order. Kept only for a step that is revisited. */
  readonly found: End[] | undefined;
  /** Every offset below this has been tried. */
  tried: number;
  /** The end of the segment that the slot last started in. */
  segmentEnd: number;
}

/** Ends a list of assignments. */
const DONE: Assignment = { start: 0, end: 0, value: undefined, next: undefined };

/** The budget that each split still gets after earlier ones have used up the lookup's. */
const RESERVE = 200;

export const NO_MATCH = 0;
export const OUT_OF_BUDGET = 1;

/** Matches steps against the path from `start` to `end`, and adds what they captured to `before`. */
export function split(
  search: Search,
  first: Step | undefined,
  start: number,
  end: number,
  plain: boolean,
  before: Capture | undefined,
): Capture | undefined | typeof NO_MATCH | typeof OUT_OF_BUDGET {
  if (first?.ending !== undefined && !endsInOneOf(search.keys, first.ending, end)) return NO_MATCH;
  if (search.budget < RESERVE) search.budget = RESERVE;
  const escapes = !plain && search.path.slice(start, end).includes('%');
  let assignment = matchStep({ search, start, end, plain, escapes, known: undefined }, first, start);
  if (assignment === undefined) return search.budget < 0 ? OUT_OF_BUDGET : NO_MATCH;

  let captures = before;
  for (; assignment.next !== undefined; assignment = assignment.next) {
    captures = { before: captures, start: assignment.start, end: assignment.end, value: assignment.value };
  }
  return captures;
}

function endsInOneOf(keys: string, words: readonly Choice[], end: number): boolean {
  for (const { encoded } of words)
    if (encoded.length <= end && startsWithAt(keys, encoded, end - encoded.length)) return true;
  return false;
}

function matchStep(split: Split, step: Step | undefined, at: number): Assignment | undefined {
  if (step === undefined) return at === split.end ? DONE : undefined;
  const { search } = split;
  const { reader, words } = step;
  search.budget -= reader === undefined ? 1 : 4;
  if (search.budget < 0) return undefined;
  if (words === undefined) return reader && matchSlot(split, step, reader, at);

  for (const { word, encoded } of words) {
    const end = at + encoded.length;
    const next =
      end <= split.end && startsWithAt(search.keys, encoded, at) ? matchStep(split, step.next, end) : undefined;
    if (next !== undefined) return reader === undefined ? next : { start: at, end, value: word, next };
  }
  return undefined;
}

function matchSlot(split: Split, step: Step, reader: Reader, at: number): Assignment | undefined {
  const { search } = split;
  if (step.whole && at < split.end && search.path[at] !== '/') return undefined;
  const ends = getEnds(split, step);
  const most = reader.kind === 'rest' ? split.end : findMaxEnd(split, reader, ends, at);

  let end = nextEnd(split, step, ends, reader.kind === 'rest' ? at : at + 1, most);
  for (; end !== undefined; end = nextEnd(split, step, ends, end.at + 1, most)) {
    // One empty segment is not zero segments. Only a final `**` may take a lone slash.
    if (step.whole && end.at === at + 1 && end.at <= search.end) continue;
    const start = step.whole && end.at > at ? at + 1 : at;
    search.budget -= 8 + ((end.at - at) >> (reader.custom || split.escapes ? 0 : 3));
    const value = readSlot(search, reader, start, end.at, split.plain);
    if (value !== undefined) return { start, end: end.at, value, next: end.rest };
  }
  return undefined;
}

function getEnds(split: Split, step: Step): Ends {
  const tried = Math.max(split.start, split.end - step.maxLengthAfter);
  const segmentEnd = step.crosses ? -1 : split.end;
  if (!step.revisited || step.next === undefined) return { found: undefined, tried, segmentEnd };
  split.known ??= new Map();
  const ends = split.known.get(step) ?? { found: [], tried, segmentEnd };
  split.known.set(step, ends);
  return ends;
}

/** The furthest that a slot of one segment can go. */
function findMaxEnd({ search, escapes }: Split, { type }: Reader, ends: Ends, at: number): number {
  if (at > ends.segmentEnd) ends.segmentEnd = segmentEnd(search, at);
  const reach = escapes ? undefined : type?.reach;
  if (reach === undefined) return ends.segmentEnd;
  reach.lastIndex = at;
  if (!reach.test(search.path)) return at;
  search.budget -= 2 + ((reach.lastIndex - at) >> 3);
  return Math.min(reach.lastIndex, ends.segmentEnd);
}

/** The first end from `least` to `most`. */
function nextEnd(split: Split, { next }: Step, ends: Ends, least: number, most: number): End | undefined {
  const { search } = split;
  const known = ends.found && firstFrom(ends.found, least);
  if (known !== undefined) return known.at <= most && search.budget >= 0 ? known : undefined;

  const literal = next?.words?.length === 1 ? next.words[0]?.encoded : undefined;
  while (search.budget >= 0) {
    // The slot can only end where a literal after it starts.
    if (literal !== undefined && ends.tried < most) {
      const at = search.keys.indexOf(literal, ends.tried);
      ends.tried = at < 0 ? split.end + 1 : at;
    }
    if (ends.tried > most) break;
    const at = ends.tried++;
    const rest = split.escapes && isInsideEscape(search.path, at) ? undefined : matchStep(split, next, at);
    if (rest === undefined) continue;
    const end = { at, rest };
    ends.found?.push(end);
    if (at >= least) return end;
  }
  return undefined;
}

/** A binary search. */
function firstFrom(found: readonly End[], least: number): End | undefined {
  let low = 0;
  for (let high = found.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((found[middle]?.at ?? least) < least) low = middle + 1;
    else high = middle;
  }
  return found[low];
}

const escapeAt = (path: string, at: number): boolean =>
  path[at] === '%' && /^%[\da-f]{2}/i.test(path.slice(at, at + 3));

const isInsideEscape = (path: string, at: number): boolean => escapeAt(path, at - 1) || escapeAt(path, at - 2);
