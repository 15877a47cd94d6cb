import { STRING } from '../types/built-in';
import { isWord, readValue } from '../types/param-type';
import type { Fail } from './advice';
import { parseMembers } from './members';
import { type Dialect, internalize, type QueryKey } from './syntax';

const KEY = /^[?&]<([A-Za-z_](?:[\w.-]|\[[\w.-]+\])*)(?::([^<>=]*?))?(\?|\[\]|=[^<>]*)?>/;

/** Reads `?<q>&<page:uint=1>`, from the `?` to the end of the pattern. */
export function parseQuery(source: string, start: number, { types }: Dialect, fail: Fail): QueryKey[] {
  const keys: QueryKey[] = [];
  for (let at = start; at < source.length; ) {
    const found = at === start || source[at] === '&' ? KEY.exec(source.slice(at)) : null;
    if (!found) return fail(at + 1, 'bad query key');
    const [whole, name = '', type, suffix = ''] = found;
    if (name === '__proto__' || keys.some((key) => key.name === name)) {
      fail(at + 2, 'name taken', name);
    }

    const members = type === undefined ? [STRING] : parseMembers(type, at + name.length + 3, types, fail);
    const fallback = suffix[0] === '=' ? suffix.slice(1) : undefined;
    at += whole.length;
    if (fallback !== undefined && readValue(members, fallback) === undefined) {
      fail(at - suffix.length, 'bad default', fallback);
    }
    const has = (wanted: string): boolean => members.some((member) => !isWord(member) && member.name === wanted);
    keys.push({
      name: internalize(name),
      members,
      fallback,
      mode: suffix === '[]' ? 'list' : suffix ? 'optional' : 'required',
      bare: has('bool') ? 'true' : '',
      keepsEmpty: has('string'),
      inherited: name in {},
    });
  }
  return keys;
}
