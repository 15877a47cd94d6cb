import { isRepeated, type Slot, type Syntax } from '../pattern/syntax';
import { slotsIn } from '../pattern/variants';
import { DEFINITION } from '../route/definition';
import type { Leaf } from '../tree/node';
import { createReader } from '../tree/steps';
import { isWord } from '../types/param-type';
import { decode } from '../url/decode';
import type { Values } from '../values';
import { type Capture, readSlot, type Search } from './search';

/** Drops the prototype if needed, so that an absent key such as `constructor` reads as `undefined`. */
export function hideInherited(values: Values, name: string): void {
  if (name in values && !Object.hasOwn(values, name)) Object.setPrototypeOf(values, null);
}

/** The matched route's slots, each with what it captured, from the left. */
export function listCaptures({ leaf, captures }: Search): [Slot, Capture][] {
  const slots = slotsIn(leaf?.variant.segments ?? []);
  const pairs: [Slot, Capture][] = [];
  for (let capture = captures, slot = slots.pop(); capture && slot; capture = capture.before, slot = slots.pop()) {
    pairs.push([slot, capture]);
  }
  return pairs.reverse();
}

/** Puts the values of slots under their names. A repeated name returns an array. */
export function byName(syntax: Syntax, values: readonly (readonly [Slot, unknown])[]): Values {
  const params: Values = {};
  for (const [{ name }, value] of values) {
    if (!name) continue;
    const earlier = Object.hasOwn(params, name) ? params[name] : [];
    params[name] = isRepeated(syntax, name) && Array.isArray(earlier) ? [...earlier, value] : value;
  }
  for (const { name } of syntax.slots) if (name) hideInherited(params, name);
  return params;
}

function assign(params: Values, names: readonly string[], index: number, capture: Capture | undefined): void {
  if (index > 0) assign(params, names, index - 1, capture?.before);
  params[names[index] ?? ''] = capture?.value;
}

/** Builds `params`, once, for the best match. */
export function buildParams(search: Search, leaf: Leaf, ignoreCase: boolean): Values {
  const { names } = leaf;
  if (names === undefined) return irregularParams(search, leaf, ignoreCase);
  const last = search.captures;
  const params: Values = {};
  // The usual counts are written out, which takes about a tenth off a lookup.
  if (names.length === 1) params[names[0] ?? ''] = last?.value;
  else if (names.length === 2) {
    params[names[0] ?? ''] = last?.before?.value;
    params[names[1] ?? ''] = last?.value;
  } else if (names.length === 3) {
    params[names[0] ?? ''] = last?.before?.before?.value;
    params[names[1] ?? ''] = last?.before?.value;
    params[names[2] ?? ''] = last?.value;
  } else if (names.length > 3) assign(params, names, names.length - 1, last);
  return params;
}

/** The parameters as decoded strings, as a framework's own router would have them. */
export function buildRawParams(search: Search): Values {
  const { leaf, path } = search;
  if (!leaf) return {};
  const raw = ({ start, end }: Capture): unknown => decode(path.slice(start, end));
  if (leaf.names === undefined) {
    const values = listCaptures(search).map(([slot, capture]): [Slot, unknown] => [
      slot,
      // A listed word keeps its declared case, or `/ADMIN` could pass a guard that compares with "admin".
      slot.members.some((member) => member === capture.value) ? capture.value : raw(capture),
    ]);
    return byName(leaf.route[DEFINITION].syntax, values);
  }
  const params = buildParams(search, leaf, false);
  let index = leaf.names.length;
  for (let capture = search.captures; capture; capture = capture.before)
    params[leaf.names[--index] ?? ''] = raw(capture);
  return params;
}

function irregularParams(search: Search, { route }: Leaf, ignoreCase: boolean): Values {
  const values = listCaptures(search).map(([slot, { start, end, value }]): [Slot, unknown] => [
    slot,
    // Routes that differ only in case share an edge, but each returns the word in the case that it declared.
    ignoreCase && slot.members.some(isWord)
      ? readSlot(search, createReader(slot, ignoreCase), start, end, false)
      : value,
  ]);
  return byName(route[DEFINITION].syntax, values);
}
