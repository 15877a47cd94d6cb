import { HrefError } from '../errors';
import { extendsKey } from '../match/pairs';
import type { QueryKey } from '../pattern/syntax';
import { DEFINITION, type DefinedRoute } from '../route/definition';
import type { Values } from '../values';
import { encode, format, valueAt } from './values';

const field = (route: DefinedRoute, name: string, text: string): string =>
  encode(route, name, text).replaceAll('%20', '+');

/** The encoded values for a declared key, one for each pair. */
function encodeFields(
  route: DefinedRoute,
  { name, members, mode, commas, keepsEmpty }: QueryKey,
  value: unknown,
): string[] {
  if (value === undefined) {
    if (mode === 'required') throw new HrefError(route.name, name, 'is missing.');
    return [];
  }
  const items = mode === 'list' ? value : [value];
  if (!Array.isArray(items)) throw new HrefError(route.name, name, 'must be an array.');
  const fields = Array.from(items, (item) => {
    const text = format(route, name, members, item);
    if (!text && !keepsEmpty) throw new HrefError(route.name, name, 'is empty.');
    if (commas === 'written' && text.includes(',')) throw new HrefError(route.name, name, 'has an item with a comma.');
    return field(route, name, text);
  });
  return commas === 'written' && fields.length > 0 ? [fields.join(',')] : fields;
}

/** The query of a link, with its `?`. */
export function writeQuery(route: DefinedRoute, query: Values | undefined): string {
  const keys = route[DEFINITION].syntax.query ?? [];
  let search = '';
  const add = (name: string, value: string): void => {
    search += `${search ? '&' : '?'}${field(route, name, name)}=${value}`;
  };

  for (const key of keys) {
    for (const value of encodeFields(route, key, valueAt(query, key.name, key.inherited))) add(key.name, value);
  }
  // Keys that the pattern does not declare go along as text, so that a request's query can be passed on.
  for (const name of Object.keys(query ?? {})) {
    if (keys.some((key) => name.startsWith(key.name) && extendsKey(key, name.slice(key.name.length)))) continue;
    for (const item of [query?.[name] ?? []].flat()) {
      if (typeof item === 'object') throw new HrefError(route.name, name, 'is not declared, and is not text.');
      add(name, field(route, name, String(item)));
    }
  }
  return search;
}
