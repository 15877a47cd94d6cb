import { route } from '@routype/core';
import {
  type AnyIssue,
  DEFINITION,
  type DefinedRoute,
  formatTypes,
  quote,
  readValue,
  type Slot,
  type Values,
} from '@routype/core/internal';

// The framework's `/users/:id` accepts `/users/abc`, which the contract's `<id:int>` does not match. To see such a request,
// `observe` also matches each contract with its types removed.

/** The same route with every parameter a plain string. */
export function withoutTypes(typed: DefinedRoute): DefinedRoute {
  const { members } = (route('any', '/<any>') as unknown as DefinedRoute)[DEFINITION].syntax.slots[0] as Slot;
  const definition = typed[DEFINITION];
  const { slots, variants } = definition.syntax;
  const untyped = new Map<unknown, Slot>(
    slots.map((slot) => [slot, slot.kind === 'rest' ? slot : { ...slot, kind: 'param', members }]),
  );
  const syntax = {
    ...definition.syntax,
    query: undefined,
    slots: [...untyped.values()],
    variants: variants.map(({ slash, segments }) => ({
      slash,
      segments: segments.map(
        (segment) => segment.map((piece) => untyped.get(piece) ?? piece) as unknown as typeof segment,
      ),
    })),
  };
  return { ...typed, [DEFINITION]: { ...definition, syntax } };
}

/** The parameters that their types reject, each with its value. */
export function findInvalidParams(typed: DefinedRoute, params: Values): { issue: AnyIssue; value: string }[] {
  return typed[DEFINITION].syntax.slots.flatMap(({ name = '', members }) => {
    const value = params[name];
    if (typeof value !== 'string' || readValue(members, value) !== undefined) return [];
    return [
      {
        value,
        issue: { in: 'path', name, message: `"${name}" is ${quote(value)}; expected ${formatTypes(members)}.` },
      },
    ];
  });
}
