import { BUILT_IN, DATETIME_IN_QUERY, STRING } from '../types/built-in';
import { isWord, type Member, readValue } from '../types/param-type';
import { parseMembers } from './members';
import type { Fail } from './messages';
import { intern, type ParserConfig, type QueryKey } from './syntax';

/** A bare or a quoted name, then the type, then how the key is sent. */
const KEY =
  /^[?&]<([A-Za-z_$@](?:[\w.$@-]|\[[\w.$@-]+\])*|'(?:[^']|'(?![:?=>[]))+')(?::([^<>=]*?))?(\?|\[,?\]|=[^<>]*)?>/;

const isBool = (member: Member): boolean => !isWord(member) && member.name === 'bool';
const mayBeEmpty = (member: Member): boolean => !isWord(member) && member.name === 'string' && (member.min ?? 0) <= 0;

/** A float may be written with a decimal comma, which must be rejected and not read as two numbers. */
const mayHoldComma = (member: Member): boolean =>
  !isWord(member) && (member.custom !== undefined || member.name === 'string' || member.name === 'float');

/** Reads `?<q>&<page:uint=1>`, from the `?` to the end of the pattern. */
export function parseQuery(source: string, start: number, { types }: ParserConfig, fail: Fail): QueryKey[] {
  const keys: QueryKey[] = [];
  for (let at = start; at < source.length; ) {
    const found = at === start || source[at] === '&' ? KEY.exec(source.slice(at)) : null;
    if (!found) return fail(at + 1, 'bad query key');
    const [whole, written = '', type, suffix = ''] = found;
    const name = written[0] === "'" ? written.slice(1, -1) : written;
    if (name === '__proto__' || keys.some((key) => key.name === name)) fail(at + 2, 'name taken', name);

    const members = (type === undefined ? [STRING] : parseMembers(type, at + written.length + 3, types, fail)).map(
      (member) => (member === BUILT_IN.get('datetime') ? DATETIME_IN_QUERY : member),
    );
    const fallback = suffix[0] === '=' ? suffix.slice(1) : undefined;
    at += whole.length;
    if (fallback !== undefined && readValue(members, fallback) === undefined) {
      fail(at - suffix.length, 'bad default', fallback);
    }
    const joined = suffix === '[,]';
    keys.push({
      name: intern(name),
      encoded: intern(name.replace(/[%+&=#]/g, encodeURIComponent)),
      members,
      fallback,
      mode: suffix[0] === '[' ? 'list' : suffix ? 'optional' : 'required',
      commas: joined ? 'written' : members.some(mayHoldComma) ? 'data' : 'read',
      bare: members.some(isBool) ? 'true' : '',
      keepsEmpty: !joined && members.some(mayBeEmpty),
      inherited: name in {},
    });
  }
  return keys;
}
