import { DEFINITION } from '../definition';
import { isRepeated, type Slot } from '../pattern/syntax';
import { isWord } from '../types/param-type';
import type { Search, Taken } from './search';
import type { Leaf } from './tree';

export type Values = Record<string, unknown>;

/** Makes sure that an absent key such as `constructor` reads as `undefined`. */
export function leaveAbsent(values: Values, name: string): void {
  if (name in values && !Object.hasOwn(values, name)) Object.setPrototypeOf(values, null);
}

/** The winner's slots, each with what it took, from the left. */
export function takings({ leaf, taken }: Search): [Slot, Taken][] {
  let next = taken;
  const fromTheRight = [...(leaf as Leaf).slots].reverse().map((slot): [Slot, Taken] => {
    const own = next;
    next = own.before as Taken;
    return [slot, own];
  });
  return fromTheRight.reverse();
}

function assign(params: Values, names: readonly string[], index: number, taken: Taken): void {
  if (index > 0) assign(params, names, index - 1, taken.before as Taken);
  params[names[index] as string] = taken.value;
}

/** Builds `params`, once, for the winner. */
export function paramsOf(search: Search, { names, route }: Leaf): Values {
  const params: Values = {};
  if (names !== undefined) {
    if (names.length > 0) assign(params, names, names.length - 1, search.taken);
    return params;
  }

  const { syntax } = route[DEFINITION];
  for (const [slot, taken] of takings(search)) {
    const { name } = slot;
    if (!name) continue;
    // Routes that differ only in case share an edge, but each gives a word as it declared it.
    const value = search.fold && slot.members.some(isWord) ? search.read(slot, taken.start, taken.end) : taken.value;
    if (!isRepeated(syntax, name)) params[name] = value;
    else if (Object.hasOwn(params, name)) (params[name] as unknown[]).push(value);
    else params[name] = [value];
  }
  for (const { name } of syntax.slots) if (name) leaveAbsent(params, name);
  return params;
}
