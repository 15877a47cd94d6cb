import { HrefError } from '../errors';
import type { Matcher } from '../match/matcher';
import { listCaptures } from '../match/params';
import { isSlot, type Segment, type Slot, type Syntax } from '../pattern/syntax';
import { DEFINITION, type DefinedRoute } from '../route/definition';
import { decode } from '../url/decode';
import { nameOf, type RawValues } from './path';

// A link must match back to the same values. Running the matcher proves that, but is slow, so it is skipped where the
// pattern already guarantees it.

/** The text of each slot that a path's winner captured, or `null`. */
export function captureRawValues(matcher: Matcher, method: string | undefined, url: string): RawValues | null {
  const search = matcher.search(method, url);
  if (!search.leaf) return null;
  const texts: (string | undefined)[] = [];
  for (const [{ position }, { start, end }] of listCaptures(search)) {
    if (position >= 0) texts[position] = decode(search.path.slice(start, end));
  }
  return [...texts];
}

const isDots = (text: unknown): boolean => text === '.' || text === '..';

const isPlainSegment = ([first, second]: Segment): boolean =>
  !second && (isSlot(first) ? first.kind !== 'rest' && !first.members.some(isDots) : !isDots(first.text));

/** Whether each segment is one literal or one parameter, so that a path can be split in one way only. */
export const isUnambiguous = ({ variants }: Syntax): boolean =>
  variants.length === 1 && variants.every(({ segments }) => segments.every(isPlainSegment));

/** Throws unless a path, once a browser has sent it, matches back to the strings that it was written from. */
export function checkMatchesBack(route: DefinedRoute, alone: Matcher, path: string, texts: RawValues): void {
  const { slots } = route[DEFINITION].syntax;
  const fail = (slot: Slot | undefined, problem: string): never => {
    throw new HrefError(route.name, slot && nameOf(slot), problem);
  };
  if (/\/\.\.?(\/|$)/.test(path)) {
    const culprit = slots.find(({ position }) => /(^|\/)\.?(\/|$)/.test(texts[position] ?? 'x'));
    fail(culprit, 'gives a dot segment. A browser would resolve it.');
  }
  const back = captureRawValues(alone, undefined, path);
  const moved = slots.find(({ position }) => (back?.[position] ?? '') !== (texts[position] ?? ''));
  if (moved || !back) fail(moved, 'would not match back to the same value.');
}
