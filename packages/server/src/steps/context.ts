import { isRecord, type MaybePromise, type Values } from '@routype/core/internal';
import { isError } from '../errors';
import type { RouteMatch } from '../match';
import { discardBody } from '../request/body/discard';
import type { HttpResponse } from '../response/types';
import { toResponse } from '../response/validate';

// What a group's `context` returns is either fields for the request or a response. A mistake must not pass as fields,
// or the request would reach the handler that the `context` was meant to protect.

const RESPONSE_KEYS = ['status', 'body', 'headers'];

const isRejection = (code: unknown): boolean => Number.isInteger(code) && Number(code) >= 300 && Number(code) <= 599;

function isResponse(returned: Values): boolean {
  const { status, statusCode } = returned;
  if (status === undefined && statusCode === undefined) return false;
  const others = Object.keys(returned).filter((key) => !RESPONSE_KEYS.includes(key));
  if (isRejection(status) && others.length === 0) return true;
  if (
    [status, statusCode].some((code) => /^40[13]$/.test(String(code))) ||
    (isRejection(status ?? statusCode) && returned.body !== undefined)
  ) {
    const beside = others.length > 0 ? `, beside ${others.join(', ')}` : '';
    throw new TypeError(
      `A group's context returned the status ${JSON.stringify(status ?? statusCode)}${beside}. ` +
        'To respond, return only { status, body, headers }, where status is a number.',
    );
  }
  return false;
}

function setField(match: RouteMatch, target: object, name: string, value: unknown, getter?: () => unknown): void {
  if (match.endpoint.adapter.isReservedField(name, value)) {
    throw new TypeError(`A group's context returned the field "${name}", which the request already has. Rename it.`);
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

/**
 * Puts what a `context` returned on `target`, or returns the response that it asks for. Call it only if the `context`
 * has not responded by itself.
 */
export function applyContext(
  match: RouteMatch,
  target: object,
  returned: unknown,
): MaybePromise<HttpResponse | undefined> {
  if (isError(returned)) throw returned;
  if (!isRecord(returned)) {
    throw new TypeError(
      "A group's context must return an object of fields. To reject, return { status, body } or throw.",
    );
  }
  if (isResponse(returned)) {
    discardBody(match);
    return toResponse(match, returned, 'context');
  }
  for (const name of Object.keys(returned)) setField(match, target, name, returned[name]);
  if (Object.getPrototypeOf(returned) !== Object.prototype) setInheritedFields(match, target, returned);
  return undefined;
}
