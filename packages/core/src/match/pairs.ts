import type { QueryKey } from '../pattern/syntax';
import { decode } from '../url/decode';
import { holdsAt } from '../url/encode';

// Finds the pairs of a query string that belong to declared keys, in one pass by offset.

/** One `key=value` that was sent for a declared key. */
export interface Pair {
  /** What follows the declared name in the key, such as `[]`. */
  readonly suffix: string;
  /** As it was sent. `undefined` if there is no `=`. */
  readonly raw: string | undefined;
  /** Whether `raw` needs decoding. */
  readonly encoded: boolean;
  /** The pair that was sent before this one for the same key. */
  readonly before: Pair | undefined;
}

/** The last pair for each declared key. */
export type Sent = (Pair | undefined)[];

const EQUALS = 61;

/** Decodes as forms encode: `+` is a space, and a stray `%` is text. `undefined` if it is not UTF-8. */
export function decodeField(raw: string): string | undefined {
  const spaced = raw.includes('+') ? raw.replace(/\+/g, ' ') : raw;
  return spaced.includes('%') ? decode(spaced.replace(/%(?![\da-f]{2})/gi, '%25')) : spaced;
}

/** The offset of the next `mark`, or `end` if there is none before it. */
function find(text: string, mark: string, from: number, end: number): number {
  const at = text.indexOf(mark, from);
  return at < 0 || at > end ? end : at;
}

/** Reads the query that follows the path, which ends at `pathEnd`. */
export function collectPairs(keys: readonly QueryKey[], target: string, pathEnd: number): Sent {
  const sent: Sent = new Array(keys.length);
  const end = find(target, '#', pathEnd, target.length);
  // Each of these is looked for again only once it has been passed, which keeps the time linear.
  let percent = 0;
  let plus = 0;

  for (let start = pathEnd + 1; start < end; ) {
    const stop = find(target, '&', start, end);
    if (percent < start) percent = find(target, '%', start, end);
    if (plus < start) plus = find(target, '+', start, end);

    let index = keyAt(keys, target, start, stop);
    const keyEnd =
      start + (index < 0 ? find(target.slice(start, stop), '=', 0, stop - start) : (keys[index]?.spelling.length ?? 0));
    let suffix = '';
    if (index < 0) [index, suffix] = ownerOf(keys, target.slice(start, keyEnd));
    if (index >= 0) {
      const raw = keyEnd < stop ? target.slice(keyEnd + 1, stop) : undefined;
      sent[index] = { suffix, raw, encoded: percent < stop || plus < stop, before: sent[index] };
    }
    start = stop + 1;
  }
  return sent;
}

/** The declared key that a pair spells out letter for letter, as nearly all do, or -1. */
function keyAt(keys: readonly QueryKey[], target: string, start: number, stop: number): number {
  for (let index = 0; index < keys.length; index++) {
    const name = keys[index]?.spelling ?? '';
    const at = start + name.length;
    if ((at < stop ? target.charCodeAt(at) === EQUALS : at === stop) && holdsAt(target, name, start)) return index;
  }
  return -1;
}

/** How client libraries extend a key. All are claimed, so that one which is not read is refused, and not lost. */
export const extendsKey = ({ mode }: QueryKey, suffix: string): boolean =>
  suffix === '' || suffix[0] === '[' || suffix === ':list' || (mode === 'list' && /^\.\d+(\.|$)/.test(suffix));

/** The declared key that a sent key stands for, or -1, and what the sent key adds to its name. The longest wins. */
function ownerOf(keys: readonly QueryKey[], raw: string): [index: number, suffix: string] {
  const sent = decodeField(raw) ?? raw.replace(/%5B/gi, '[');
  let owner = -1;
  let length = -1;
  keys.forEach((key, index) => {
    const { name } = key;
    if (name.length > length && sent.startsWith(name) && extendsKey(key, sent.slice(name.length)))
      [owner, length] = [index, name.length];
  });
  return [owner, sent.slice(length)];
}
