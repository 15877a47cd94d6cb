// Reads the tables in `test/cases`. A set has `routes` (name to "GET,PUT /pattern"; GET if no method is given), perhaps
// `options` and `parser`, and `requests`, each with a status, { name, params, query }, { allow } or { location }.
import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('../cases/', import.meta.url);
const all = readdirSync(folder).flatMap((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')));

export const invalidPatterns = all.flatMap((set) => set.invalid ?? []);
export const conflicts = all.flatMap((set) => set.conflicts ?? []);

/** Every set, once as written and once with its routes reversed. */
export const sets = all
  .filter((set) => set.routes)
  .flatMap((set) => [
    { ...set, routes: Object.entries(set.routes) },
    { ...set, routes: Object.entries(set.routes).reverse(), about: `${set.about}, reversed` },
  ]);

export const palindrome = (text) => text === [...text].reverse().join('');

/** The routes of a set, made with core's or an adapter's `createParser`. */
export function routesOf(set, createParser, handler) {
  const { route } = createParser({ ...set.parser, types: { palindrome } });
  return set.routes.map(([name, line]) => {
    const [, methods = 'GET', pattern] = /^(?:([A-Z,]+) )?(.*)$/.exec(line);
    return route(name, pattern, Object.fromEntries(methods.split(',').map((method) => [method, handler])));
  });
}

/** A value as the cases write it: 12n is "12n". */
export const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_key, item) => (typeof item === 'bigint' ? `${item}n` : item)));
