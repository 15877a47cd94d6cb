import type { QueryKey } from '../pattern/syntax';
import { decode } from '../url/decode';
import { startsWithAt } from '../url/encode';

// Finds the pairs of a query string that belong to declared keys, in one pass by offset.

/** One `key=value` that was sent for a declared key. */
export interface Pair {
  /** What follows the declared name in the key, such as `[]`. */
  readonly suffix: string;
  /** As it was sent. `undefined` if there is no `=`. */
  readonly raw: string | undefined;
  /** Whether `raw` needs decoding. */
  readonly hasEscapes: boolean;
  /** The pair that was sent before this one for the same key. */
  readonly before: Pair | undefined;
}

/** The last pair for each declared key. */
export type PairsByKey = (Pair | undefined)[];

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
export function collectPairs(keys: readonly QueryKey[], url: string, pathEnd: number): PairsByKey {
  const sent: PairsByKey = new Array(keys.length);
  const end = find(url, '#', pathEnd, url.length);
  // The next `%` and `+`. Each is searched again only once passed, which keeps the time linear.
  let percent = 0;
  let plus = 0;

  for (let start = pathEnd + 1; start < end; ) {
    const stop = find(url, '&', start, end);
    if (percent < start) percent = find(url, '%', start, end);
    if (plus < start) plus = find(url, '+', start, end);

    let index = keyAt(keys, url, start, stop);
    const keyEnd =
      start + (index < 0 ? find(url.slice(start, stop), '=', 0, stop - start) : (keys[index]?.encoded.length ?? 0));
    let suffix = '';
    if (index < 0) [index, suffix] = findDeclaredKey(keys, url.slice(start, keyEnd));
    if (index >= 0) {
      const raw = keyEnd < stop ? url.slice(keyEnd + 1, stop) : undefined;
      sent[index] = { suffix, raw, hasEscapes: percent < stop || plus < stop, before: sent[index] };
    }
    start = stop + 1;
  }
  return sent;
}

/** The fast path: the index of the key that this pair names exactly, or -1. */
function keyAt(keys: readonly QueryKey[], url: string, start: number, stop: number): number {
  for (let index = 0; index < keys.length; index++) {
    const name = keys[index]?.encoded ?? '';
    const at = start + name.length;
    if ((at < stop ? url.charCodeAt(at) === EQUALS : at === stop) && startsWithAt(url, name, start)) return index;
  }
  return -1;
}

/** Whether `ids[]`, `ids[0]` or `ids.0` belongs to the key `ids`. An unsupported suffix is then a 400, not ignored. */
export const extendsKey = ({ mode }: QueryKey, suffix: string): boolean =>
  suffix === '' || suffix[0] === '[' || suffix === ':list' || (mode === 'list' && /^\.\d+(\.|$)/.test(suffix));

/** The declared key that a sent key stands for, or -1, and what the sent key adds to its name. The longest wins. */
function findDeclaredKey(keys: readonly QueryKey[], raw: string): [index: number, suffix: string] {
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
