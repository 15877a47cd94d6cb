import { DEFINITION } from '../definition';
import { isRepeated, type Slot } from '../pattern/syntax';
import { isWord } from '../types/param-type';
import type { Leaf } from './node';
import { readSlot, type Search, type Taken } from './search';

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

/** Builds `params`, once, for the winner. */
export function paramsOf(search: Search, { route }: Leaf): Values {
  const params: Values = {};
  const { syntax } = route[DEFINITION];
  for (const [slot, taken] of takings(search)) {
    const { name } = slot;
    if (!name) continue;
    // Routes that differ only in case share an edge, but each gives a word as it declared it.
    const value =
      search.fold && slot.members.some(isWord) ? readSlot(search, slot, taken.start, taken.end) : taken.value;
    if (!isRepeated(syntax, name)) params[name] = value;
    else if (Object.hasOwn(params, name)) (params[name] as unknown[]).push(value);
    else params[name] = [value];
  }
  for (const { name } of syntax.slots) if (name) leaveAbsent(params, name);
  return params;
}
