import type { Body, MaybePromise } from '@routype/core/internal';
import type { Readable } from 'stream';
import type { Endpoint } from '../../endpoint';
import { RequestError } from '../../errors';
import type { RouteMatch } from '../../match';
import { adoptBody } from './adopt';
import { DeclaredBodies, type Received } from './declared';
import { discardBody } from './discard';
import type { PrototypeKeys } from './json';
import { receiveBody } from './receive';

// For a framework that reads JSON in a step of its own, before its hooks.

/** Whether an endpoint's body is read with `createEarlyReader`: that of a contract's method with JSON, or with no body. */
export const isReadEarly = ({ operation, adapter }: Endpoint): boolean =>
  adapter.readsJsonEarly === true &&
  operation !== undefined &&
  operation.bodies.length < 2 &&
  operation.bodies.every(({ kind }) => kind === 'json');

export function setBodyStream(match: RouteMatch, stream: Readable): void {
  if (stream === match.req) return;
  // It may fail before it is read, or after. An `error` with no listener ends the process.
  match.bodyStream = stream.on('error', () => {});
}

/** What a method with no `body` reads. */
const ANY_JSON = [{ kind: 'json', type: undefined, contentType: 'application/json', limit: undefined } as Body];

/** Returns the function that reads JSON for the hooks to see. A bad body is rejected later, so that a login comes first. */
export function createEarlyReader(prototypeKeys: PrototypeKeys): (match: RouteMatch) => Promise<unknown> {
  const byEndpoint = new Map<Endpoint, DeclaredBodies>();
  return async (match) => {
    const { endpoint } = match;
    const bodies = endpoint.operation?.bodies ?? [];
    const declared =
      byEndpoint.get(endpoint) ?? new DeclaredBodies(bodies.length > 0 ? bodies : ANY_JSON, prototypeKeys);
    byEndpoint.set(endpoint, declared);
    match.earlyBodyError = null;
    try {
      return (await receiveBody(match, declared)).value;
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      discardBody(match);
      match.earlyBodyError = error;
      return undefined;
    }
  };
}

/** The body as it is after the hooks, which may have edited it. */
export function receiveAfterHooks(match: RouteMatch, declared: DeclaredBodies): MaybePromise<Received> {
  if (match.earlyBodyError) throw match.earlyBodyError;
  const { adapter } = match.endpoint;
  const parsed = adapter.body(match.request);
  if (match.earlyBodyError === null) return { body: declared.fallback, value: parsed };
  // One of the app's parsers has had the body, or none has: Fastify 4 calls none for a DELETE with no Content-Type.
  return parsed === undefined
    ? receiveBody(match, declared)
    : adoptBody(declared, adapter.headers(match.request), parsed);
}
