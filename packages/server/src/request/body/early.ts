import type { Body, MaybePromise } from '@routype/core/internal';
import type { Readable } from 'stream';
import type { Endpoint } from '../../endpoint';
import { asError, RequestError } from '../../errors';
import type { RouteMatch } from '../../match';
import { adoptBody } from './adopt';
import { DeclaredBodies, type Received } from './declared';
import { discardBody } from './discard';
import type { PrototypeKeys } from './json';
import { receiveBody } from './receive';

// For a framework that reads JSON in a step of its own, before its hooks.

export function setBodyStream(match: RouteMatch, stream: Readable): void {
  if (stream === match.req) return;
  // It may fail before it is read, or after. An `error` with no listener ends the process.
  match.bodyStream = stream.on('error', () => {});
}

/** A JSON body with no options. A method with no `body` also reads this. */
const ANY_JSON = { kind: 'json', type: undefined, contentType: 'application/json', limit: undefined } as Body;

/** A callback as Node's are. It gets the parsed body. */
type Done = (error: Error | null, body?: unknown) => void;

/** Returns the function that reads JSON for the hooks to see. A bad body is rejected later, so that a login comes first. */
export function createEarlyReader(prototypeKeys: PrototypeKeys): (match: RouteMatch, done: Done) => void {
  const anyJson = new DeclaredBodies([ANY_JSON], prototypeKeys);
  const byBody = new Map<Body, DeclaredBodies>();

  /** Reading goes by the type and the limit alone, so most endpoints share one declaration. */
  function declaredFor({ operation }: Endpoint): DeclaredBodies {
    const body = operation?.bodies[0];
    if (!body || (body.type === undefined && body.limit === undefined)) return anyJson;
    const declared = byBody.get(body) ?? new DeclaredBodies([body], prototypeKeys);
    byBody.set(body, declared);
    return declared;
  }

  return (match, done) => {
    function fail(error: unknown): void {
      if (error instanceof RequestError) {
        discardBody(match);
        match.earlyBodyError = error;
        done(null);
      } else done(asError(error));
    }
    match.earlyBodyError = null;
    let received: MaybePromise<Received>;
    try {
      received = receiveBody(match, declaredFor(match.endpoint));
    } catch (error) {
      received = Promise.reject(error);
    }
    Promise.resolve(received).then(({ value }) => done(null, value), fail);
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
