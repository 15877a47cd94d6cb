import {
  andThen,
  type Body,
  type DeclaredResponse,
  findResponse,
  isRecord,
  type MaybePromise,
} from '@routype/core/internal';
import { isError } from '../errors';
import type { RouteMatch } from '../match';
import { validateHeaders } from '../request/headers';
import { encodeBinary, encodeText } from './binary';
import { chooseBody } from './choose';
import { type Draft, invalidResponse, validatesResponses } from './encoder';
import { encodeEvents } from './events';
import { findHeader, listHeaders, NO_HEADERS, toHeader } from './headers';
import { encodeJson } from './json';
import { isStreamable, openSource } from './source';
import type { Header, HttpResponse } from './types';

export const isResponseLike = (returned: unknown): returned is { status: number; body?: unknown; headers?: unknown } =>
  isRecord(returned) && typeof returned.status === 'number';

/** A stream that will not be sent still holds a file or a connection. */
function release(body: unknown): void {
  if (isStreamable(body) && !('locked' in body && body.locked)) openSource(body).close();
}

function fail(body: unknown, error: unknown): never {
  release(body);
  throw error;
}

/** A new media type is an encoder in this folder, and a line here. */
function encode(draft: Draft, declared: Body | undefined): MaybePromise<HttpResponse> {
  switch (declared?.kind) {
    case 'json':
      return encodeJson(draft, declared.schema, declared.type);
    case 'text':
      return encodeText(draft, declared.type);
    case 'binary':
      return encodeBinary(draft, declared.type);
    case 'events':
      return encodeEvents(draft, declared);
    default:
      release(draft.body);
      return { kind: 'empty', status: draft.status, headers: draft.headers };
  }
}

/** The headers to send: the outputs of those that are declared, and the others as they are. */
function prepareHeaders(
  draft: Draft,
  given: unknown,
  declared: DeclaredResponse | undefined,
): MaybePromise<readonly Header[]> {
  const schemas = declared && validatesResponses(draft.match) ? declared.headers : [];
  const entries = listHeaders(given);
  if (schemas.length === 0) return entries.map(toHeader);
  return andThen(
    validateHeaders(schemas, (name) => findHeader(entries, name)),
    ({ values, issues }) => {
      const names = issues.map(({ name }) => name).join(', ');
      if (names)
        throw invalidResponse(draft, `returned a ${draft.status} whose header ${names} is missing or invalid`, issues);
      const others = entries.filter(([name]) => !schemas.some(([own]) => own === name.toLowerCase()));
      return [...others, ...listHeaders(values)].map(toHeader);
    },
  );
}

/** The framework counts a body that it has whole. A handler's own count, such as a proxied one, may be of another. */
function withoutStaleLength({ req }: RouteMatch, response: HttpResponse): HttpResponse {
  const isUnseen =
    response.kind === 'stream' ? !response.body.isEndless : response.kind === 'empty' && req.method === 'HEAD';
  if (isUnseen) return response;
  return { ...response, headers: response.headers.filter(([name]) => name.toLowerCase() !== 'content-length') };
}

function validateResponse(draft: Draft, givenHeaders: unknown): MaybePromise<HttpResponse> {
  const { match, source, status } = draft;
  const { operation, usualStatus, usualSchema } = match.endpoint;
  if (status === usualStatus && givenHeaders === undefined) return encodeJson(draft, usualSchema);
  const declared = operation && findResponse(operation, status);
  const isValidStatus = Number.isInteger(status) && status >= 200 && status <= 599;
  if (!isValidStatus || (!declared && source === 'handler' && operation?.isExhaustive && validatesResponses(match)))
    throw invalidResponse(draft, `returned the status ${status}, which its contract does not declare`);
  if (givenHeaders === undefined && declared?.headers.length === 0) return encode(draft, chooseBody(draft, declared));
  return andThen(prepareHeaders(draft, givenHeaders, declared), (headers) =>
    andThen(
      declared
        ? encode({ ...draft, headers }, chooseBody({ ...draft, headers }, declared))
        : encodeJson({ ...draft, headers }),
      (response) => withoutStaleLength(match, response),
    ),
  );
}

/**
 * Validates and encodes the `{ status, body, headers }` that the user's code returned, or throws. A `context` and
 * `onError` serve many routes, so they may return a status that this one does not declare, which is sent as it is.
 */
export function toResponse(match: RouteMatch, returned: unknown, source: Draft['source']): MaybePromise<HttpResponse> {
  if (source === 'onError' && isError(returned)) throw returned;
  if (!isResponseLike(returned)) throw invalidResponse({ match, source }, 'must return { status, body }');
  const { status, headers } = returned;
  // A web `Response` with no body has `null`, which would be sent as JSON.
  const body = returned.body === null && 'bodyUsed' in returned ? undefined : returned.body;
  try {
    const response = validateResponse({ match, source, status, headers: NO_HEADERS, body }, headers);
    return response instanceof Promise ? response.catch((error) => fail(body, error)) : response;
  } catch (error) {
    return fail(body, error);
  }
}
