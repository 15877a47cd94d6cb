import {
  type AnySchema,
  type Body,
  type MaybePromise,
  type ValidationResult,
  validateSchema,
} from '@routype/core/internal';
import type { Readable } from 'stream';
import type { Endpoint } from '../../endpoint';
import { RequestError, toBodyIssues } from '../../errors';
import type { RouteMatch } from '../../match';
import { rejectRequest } from '../../response/problem';
import type { HttpResponse } from '../../response/types';
import { binaryDecoder } from './binary';
import type { Decoder } from './decoder';
import { formDecoder } from './form';
import { jsonDecoder, type PrototypeKeys } from './json';
import { adoptBody, receiveBody } from './receive';
import { textDecoder } from './text';
import { validateBody } from './validate';

/** A new media type is a decoder in this folder, and a line here. */
export function createDecoder(body: Body): Decoder {
  switch (body['~media']) {
    case 'form':
      return formDecoder(body.schema, body.type);
    case 'text':
      return textDecoder(body.type);
    case 'binary':
      return binaryDecoder(body.type);
    default:
      return jsonDecoder(body.type);
  }
}

export const bodySchema = (body: Body): AnySchema | undefined =>
  body['~media'] === 'json' || body['~media'] === 'form' ? body.schema : undefined;

/** Whether an endpoint's body is read with `readBodyEarly`: that of a contract's method with JSON, or with no body. */
export const isReadEarly = ({ operation, adapter }: Endpoint): boolean =>
  adapter.readsJsonEarly === true && operation !== undefined && (operation.body?.['~media'] ?? 'json') === 'json';

export function setBodyStream(match: RouteMatch, stream: Readable): void {
  if (stream === match.req) return;
  // It may fail before it is read, or after. An `error` with no listener ends the process.
  match.bodyStream = stream.on('error', () => {});
}

/** Reads JSON for the framework's hooks to see. A bad body is rejected later, in its step, so that a login comes first. */
export async function readBodyEarly(match: RouteMatch, prototypeKeys: PrototypeKeys): Promise<unknown> {
  match.earlyBodyError = null;
  try {
    return await receiveBody(match, jsonDecoder(match.endpoint.operation?.body?.type, prototypeKeys));
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    match.earlyBodyError = error;
    return undefined;
  }
}

function getBody(match: RouteMatch, decoder: Decoder): MaybePromise<unknown> {
  if (match.earlyBodyError) throw match.earlyBodyError;
  if (!isReadEarly(match.endpoint)) return receiveBody(match, decoder);
  const parsed = match.endpoint.adapter.body(match.request);
  if (match.earlyBodyError === null) return parsed;
  // One of the app's parsers has had the body, or none has: Fastify 4 calls none for a DELETE with no Content-Type.
  return parsed === undefined ? receiveBody(match, decoder) : adoptBody(match, decoder, parsed);
}

/**
 * After `express.raw()` the body is a Buffer, which is parsed as JSON. A schema such as `z.instanceof(Buffer)` wants the
 * bytes instead. An object schema with no required key accepts them too, so that is ruled out.
 */
async function acceptBytes(schema: AnySchema, bytes: Uint8Array): Promise<{ value: unknown } | undefined> {
  const result = await validateSchema(schema, bytes);
  if (result.issues) return undefined;
  return result.value instanceof Uint8Array || (await validateSchema(schema, {})).issues ? result : undefined;
}

/** The step that reads and validates the body, and puts the schema's output on the request. */
export function createBodyCheck(
  endpoint: Endpoint,
): ((match: RouteMatch) => MaybePromise<HttpResponse | undefined>) | undefined {
  const { operation, adapter, options } = endpoint;
  const body = operation?.body;
  if (!body) {
    // With no schema there is nothing to validate, but a body that could not be read must not pass as none.
    return isReadEarly(endpoint)
      ? ({ earlyBodyError }) => (earlyBodyError ? rejectRequest(earlyBodyError, options) : undefined)
      : undefined;
  }
  const decoder = createDecoder(body);
  const schema = bodySchema(body);

  return async (match) => {
    try {
      const received = getBody(match, decoder);
      const value = received instanceof Promise ? await received : received;
      const validated: MaybePromise<ValidationResult> = schema ? validateBody(schema, value) : { value };
      const result = validated instanceof Promise ? await validated : validated;
      if (result.issues) throw new RequestError(400, toBodyIssues(result.issues));
      adapter.setBody(match.request, result.value);
      return undefined;
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      const parsed = adapter.body(match.request);
      const isRaw =
        body['~media'] === 'json' && parsed instanceof Uint8Array && parsed.length > 0 && error.status !== 413;
      const accepted = isRaw && (await acceptBytes(body.schema, parsed));
      return accepted ? void adapter.setBody(match.request, accepted.value) : rejectRequest(error, options);
    }
  };
}
