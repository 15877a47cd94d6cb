import { Build } from '../build';
import { leaveAbsent, type Values } from '../match/params';
import type { Issue } from '../match/result';
import type { QueryKey } from '../pattern/syntax';
import { isWord, labelOf, readValue } from '../types/param-type';

const MAX_ISSUES = 20;
const MAX_QUOTED = 32;

/** Decodes as forms encode: `+` is a space, and a stray `%` is text. `undefined` if not UTF-8. */
function decodeValue(raw: string): string | undefined {
  try {
    if (Build.Tuned && !/[%+]/.test(raw)) return raw;
    return decodeURIComponent(raw.replace(/%(?![\da-f]{2})/gi, '%25').replaceAll('+', ' '));
  } catch {
    return undefined;
  }
}

/** The raw values sent for each declared key; `undefined` stands for a key with no `=`. */
function collect(keys: readonly QueryKey[], search: string): (string | undefined)[][] {
  const sent = keys.map((): (string | undefined)[] => []);
  for (const pair of search.slice(1).split('&')) {
    const equals = pair.indexOf('=');
    const raw = equals < 0 ? pair : pair.slice(0, equals);
    // Declared keys are ASCII, so no other escape can be part of one, and this cannot throw.
    const name = (Build.Tuned && !raw.includes('%')) || /%(?![0-7][\da-f])/i.test(raw) ? raw : decodeURIComponent(raw);
    const listed = name.endsWith('[]') && name.slice(0, -2);
    const index = keys.findIndex((key) => key.name === name || (key.name === listed && key.mode === 'list'));
    if (index >= 0) sent[index]?.push(equals < 0 ? undefined : pair.slice(equals + 1));
  }
  return sent;
}

/** Puts a key's value into `query`, or says what is wrong with it. */
function readKey(
  { name, members, mode, fallback }: QueryKey,
  sent: (string | undefined)[],
  query: Values,
): string | undefined {
  const has = (type: string): boolean => members.some((member) => !isWord(member) && member.name === type);
  const bare = has('bool') ? 'true' : '';
  const keepsEmpty = has('string');
  const given = sent.map((raw) => raw ?? bare).filter((raw) => raw || keepsEmpty);
  if (mode !== 'list' && given.length > 1) return `was sent ${given.length} times`;

  const values: unknown[] = [];
  for (const raw of given) {
    const text = decodeValue(raw);
    if (text === undefined) return 'has an escape that is not UTF-8';
    const value = readValue(members, text);
    if (value === undefined) return `is "${text.slice(0, MAX_QUOTED)}${text.length > MAX_QUOTED ? '...' : ''}"`;
    values.push(value);
  }

  if (mode === 'list') query[name] = values;
  else if (values.length > 0) query[name] = values[0];
  else if (fallback !== undefined) query[name] = readValue(members, fallback);
  else if (mode === 'required') return 'is missing';
  else leaveAbsent(query, name);
  return undefined;
}

/** Fills `query` from the text after the path, and gives one issue for each key at fault. */
export function readQuery(keys: readonly QueryKey[], search: string, query: Values): Issue[] {
  const issues: Issue[] = [];
  const sent = collect(keys, search);
  keys.forEach((key, index) => {
    const fault = issues.length < MAX_ISSUES && readKey(key, sent[index] as string[], query);
    if (fault)
      issues.push({
        in: 'query',
        name: key.name,
        message: `"${key.name}" ${fault}; expected ${labelOf(key.members)}.`,
      });
  });
  return issues;
}
