import { type AnySchema, type MaybePromise, validateSchema } from '@routype/core/internal';
import type { IncomingHttpHeaders } from 'http';
import type { Endpoint } from '../endpoint';
import { RequestError } from '../errors';
import type { RouteMatch } from '../match';
import type { DeclaredBodies, Received } from './body/declared';
import { receiveAfterHooks } from './body/early';
import { receiveBody } from './body/receive';
import { BODY, type RequestPart, type RequestSource } from './parts';
import { currentQueryFields } from './query';
import type { Field } from './text/fields';
import type { Validated } from './validate';

/** Validates a part of the request that is being served. Returns why the request is rejected, or nothing. */
export type PartCheck = (match: RouteMatch) => MaybePromise<RequestError | undefined>;

class LiveRequest implements RequestSource {
  constructor(private readonly match: RouteMatch) {}

  get headers(): IncomingHttpHeaders {
    return this.match.endpoint.adapter.headers(this.match.request);
  }

  queryFields(): readonly Field[] | undefined {
    return currentQueryFields(this.match);
  }

  receiveBody(declared: DeclaredBodies): MaybePromise<Received> {
    return (this.match.endpoint.isReadEarly ? receiveAfterHooks : receiveBody)(this.match, declared);
  }
}

/**
 * After `express.raw()` the body is a Buffer, which is parsed as JSON. A schema such as `z.instanceof(Buffer)` wants the
 * bytes instead. An object schema with no required key accepts them too, so that is ruled out.
 */
async function acceptBytes(match: RouteMatch, schema: AnySchema, bytes: Uint8Array): Promise<boolean> {
  const result = await validateSchema(schema, bytes);
  if (result.issues || !(result.value instanceof Uint8Array || (await validateSchema(schema, {})).issues)) return false;
  BODY.apply(match, result.value);
  return true;
}

function recover(match: RouteMatch, part: RequestPart, error: unknown): MaybePromise<RequestError | undefined> {
  if (!(error instanceof RequestError)) throw error;
  const { adapter, operation } = match.endpoint;
  const parsed = part === BODY && error.status !== 413 ? adapter.body(match.request) : undefined;
  const [body, other] = operation?.bodies ?? [];
  if (!(parsed instanceof Uint8Array) || parsed.length === 0 || body?.kind !== 'json' || other) return error;
  return acceptBytes(match, body.schema, parsed).then((isAccepted) => (isAccepted ? undefined : error));
}

export function createPartCheck(part: RequestPart, endpoint: Endpoint): PartCheck | undefined {
  const validate = endpoint.operation && part.prepare(endpoint.operation);
  if (!validate) {
    // With no schema there is nothing to validate, but a body that could not be read must not pass as none.
    return part === BODY && endpoint.isReadEarly ? ({ earlyBodyError }) => earlyBodyError ?? undefined : undefined;
  }
  const apply = (match: RouteMatch, validated: Validated | undefined): undefined =>
    void (validated && part.apply(match, validated.output));

  return (match) => {
    try {
      const result = validate(new LiveRequest(match));
      if (!(result instanceof Promise)) return apply(match, result);
      return result.then(
        (validated) => apply(match, validated),
        (error) => recover(match, part, error),
      );
    } catch (error) {
      return recover(match, part, error);
    }
  };
}
