import type { Values } from '@routype/core/internal';
import type { RouteMatch } from '../match';
import { invalidResponse } from '../response/encoder';

function setField(match: RouteMatch, target: object, name: string, value: unknown, getter?: () => unknown): void {
  if (match.endpoint.adapter.isReservedField(name, value)) {
    throw invalidResponse(
      { match, source: 'context' },
      `returned the field "${name}", which the request already has. Rename it`,
    );
  }
  if (getter) Object.defineProperty(target, name, { get: getter, enumerable: true, configurable: true });
  // Frameworks have getters of their own, such as Fastify 4's `context`, that cannot be assigned to.
  else if (name === '__proto__' || !Reflect.set(target, name, value))
    Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}

/** A class instance's getters and methods are in its type, so they go on the request too, bound to the instance. */
function setInheritedFields(match: RouteMatch, target: object, fields: Values): void {
  const seen = new Set(['constructor', ...Object.keys(fields)]);
  for (let at = Object.getPrototypeOf(fields); at && Object.getPrototypeOf(at); at = Object.getPrototypeOf(at)) {
    for (const [name, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      // The request must keep its own `toString`, and serialize as itself in a log.
      if (seen.has(name) || name in Object.prototype || name === 'toJSON') continue;
      seen.add(name);
      setField(match, target, name, typeof value === 'function' ? value.bind(fields) : value, get?.bind(fields));
    }
  }
}

/** Puts the fields that a group's `context` returned where handlers read them. */
export function applyFields(match: RouteMatch, fields: Values): void {
  const target = match.endpoint.adapter.state(match.request);
  for (const name of Object.keys(fields)) setField(match, target, name, fields[name]);
  if (Object.getPrototypeOf(fields) !== Object.prototype) setInheritedFields(match, target, fields);
}
