import type { Slot } from '../pattern/syntax';
import { isWord } from '../types/param-type';
import type { Values } from './params';
import type { Taken } from './search';

/** The keys of `params`, in order. Leaves with the same keys share one form. */
export type Form = readonly string[];

/** The form for a variant's slots, if each has a name of its own and a value that needs no second look. */
export function formOf(
  forms: Map<string, Form>,
  slots: readonly Slot[],
  all: readonly Slot[],
  fold: boolean,
): Form | undefined {
  let key = '';
  for (let index = 0; index < slots.length; index++) {
    const { name, members } = slots[index] as Slot;
    if (!name || (fold && members.some(isWord))) return undefined;
    key += `${name} `;
  }
  if (slots === all && forms.has(key)) return forms.get(key);
  // An absent key such as `constructor` must be hidden, which a form does not do.
  if (all.some(({ name = '' }, index) => name in {} || all.findIndex((slot) => slot.name === name) !== index)) {
    return undefined;
  }
  // As keys they become the engine's own copies, which it stores by without a lookup.
  if (!forms.has(key)) forms.set(key, Object.keys(Object.fromEntries(slots.map(({ name }) => [name, 0]))));
  return forms.get(key);
}

function assign(params: Values, names: readonly string[], index: number, taken: Taken): void {
  if (index > 0) assign(params, names, index - 1, taken.before as Taken);
  params[names[index] as string] = taken.value;
}

export function fillForm(names: Form, taken: Taken): Values {
  const params: Values = {};
  // The usual counts are written out, which takes about a tenth off a lookup.
  if (names.length === 1) params[names[0] as string] = taken.value;
  else if (names.length === 2) {
    params[names[0] as string] = (taken.before as Taken).value;
    params[names[1] as string] = taken.value;
  } else if (names.length === 3) {
    const second = taken.before as Taken;
    params[names[0] as string] = (second.before as Taken).value;
    params[names[1] as string] = second.value;
    params[names[2] as string] = taken.value;
  } else if (names.length > 3) assign(params, names, names.length - 1, taken);
  return params;
}
