import type { Issue } from '../contract/problem';
import type { QueryKey } from '../pattern/syntax';
import { formatTypes, readValue } from '../types/param-type';
import type { Values } from '../values';
import { decodeField, type Pair, type PairsByKey } from './pairs';
import { hideInherited } from './params';

export const MAX_ISSUES = 20;
const MAX_QUOTED = 32;

/** Quotes the start of a value, for an error message. */
export const quote = (text: string): string => `"${text.slice(0, MAX_QUOTED)}${text.length > MAX_QUOTED ? '...' : ''}"`;

const NOT_UTF8 = 'has an escape that is not UTF-8';

const counts = (key: QueryKey, { raw }: Pair): boolean => key.keepsEmpty || (raw ?? key.bare) !== '';

const textOf = ({ bare }: QueryKey, { raw, hasEscapes }: Pair): string | undefined =>
  raw === undefined ? bare : hasEscapes ? decodeField(raw) : raw;

// `readSingle` and `readList` write the value to `query`, or return what is wrong with it.

function readSingle(key: QueryKey, last: Pair | undefined, query: Values): string | undefined {
  let only: Pair | undefined;
  let count = 0;
  for (let pair = last; pair !== undefined; pair = pair.before) {
    if (pair.suffix !== '') return `was sent as ${quote(key.name + pair.suffix)}, but takes one value`;
    if (!counts(key, pair)) continue;
    only = pair;
    count++;
  }
  if (count > 1) return `was sent ${count} times`;

  const text = only === undefined ? key.fallback : textOf(key, only);
  if (text !== undefined) {
    const value = readValue(key.members, text);
    if (value === undefined) return `is ${quote(text)}`;
    query[key.name] = value;
  } else if (only !== undefined) return NOT_UTF8;
  else if (key.mode === 'required') return 'is missing';
  else if (key.inherited) hideInherited(query, key.name);
  return undefined;
}

const INDEX = /^\[\d+\]$/;

/** Pairs with no index come first. Indexes only give the order, so a large one costs nothing. */
function inIndexOrder(pairs: readonly Pair[]): Pair[] {
  const indexed = pairs.map((pair) => ({
    pair,
    index: INDEX.test(pair.suffix) ? BigInt(pair.suffix.slice(1, -1)) : -1n,
  }));
  return indexed.sort((a, b) => Number(a.index - b.index)).map(({ pair }) => pair);
}

function readList(key: QueryKey, last: Pair | undefined, query: Values): string | undefined {
  const pairs: Pair[] = [];
  let hasIndex = false;
  for (let pair = last; pair !== undefined; pair = pair.before) {
    const { suffix } = pair;
    if (suffix !== '' && suffix !== '[]') {
      const { name } = key;
      if (!INDEX.test(suffix))
        return `was sent as ${quote(name + suffix)}, but a list is ${name}=, ${name}[]= or ${name}[0]=`;
      hasIndex = true;
    }
    // `key[]` with no `=` is how some clients send an empty list.
    if (counts(key, pair) && (suffix === '' || pair.raw !== undefined)) pairs.push(pair);
  }
  pairs.reverse();

  const values: unknown[] = [];
  for (const pair of hasIndex ? inIndexOrder(pairs) : pairs) {
    const text = textOf(key, pair);
    if (text === undefined) return NOT_UTF8;
    for (const item of key.commas !== 'data' && text.includes(',') ? text.split(',') : [text]) {
      const value = readValue(key.members, item);
      if (value === undefined) return `is ${quote(item)}${item.includes(',') ? ', and is not split at commas' : ''}`;
      values.push(value);
    }
  }
  query[key.name] = values;
  return undefined;
}

/** Fills `query` from the pairs that were sent. Returns one issue for each key invalid, if there is any. */
export function readQuery(keys: readonly QueryKey[], sent: PairsByKey, query: Values): Issue[] | undefined {
  let issues: Issue[] | undefined;
  let index = 0;
  for (const key of keys) {
    const last = sent[index++];
    const problem = key.mode === 'list' ? readList(key, last, query) : readSingle(key, last, query);
    if (problem === undefined) continue;
    issues ??= [];
    issues.push({
      in: 'query',
      name: key.name,
      message: `"${key.name}" ${problem}; expected ${formatTypes(key.members)}.`,
    });
    if (issues.length === MAX_ISSUES) break;
  }
  return issues;
}
