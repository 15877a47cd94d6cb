import {
  acceptsUndefined,
  type Body,
  findByKind,
  findByType,
  findNonJson,
  listTypes,
  mediaTypeOf,
  type Operation,
  splitHeaderList,
  toHeaderText,
} from '@routype/core/internal';
import { encodeForm, hasBlob } from './form';

export interface EncodedBody {
  readonly body?: BodyInit;
  /** Left out where `fetch` sets it, as it does a form's boundary. */
  readonly type?: string;
}

const isForm = (value: unknown): value is FormData | URLSearchParams =>
  value instanceof FormData || value instanceof URLSearchParams;

const isBytes = (value: unknown): value is BodyInit =>
  value instanceof Blob || value instanceof ArrayBuffer || ArrayBuffer.isView(value);

export function assertJson(value: unknown): void {
  const found = findNonJson(value);
  if (!found) return;
  const fix = /File|Blob/.test(found.what) ? 'Declare the body with media.form' : 'Convert it first';
  throw new TypeError(
    `The body has ${found.what} at ${found.path.join('.') || 'its top'}, which JSON cannot carry. ${fix}.`,
  );
}

/** An object with no required key may be left out of a call, and is then sent empty. */
async function withDefault(declared: Body | undefined, value: unknown): Promise<unknown> {
  return value !== undefined || !declared?.schema || (await acceptsUndefined(declared.schema)) ? value : {};
}

/** The kinds of body that could carry a value, the likeliest first. */
function listKinds(value: unknown): Body['kind'][] {
  if (typeof value === 'string') return ['text', 'json'];
  if (isBytes(value)) return ['binary'];
  return isForm(value) || hasBlob(value) ? ['form'] : ['json', 'form'];
}

/** The member of `media.oneOf` to send: by the call's own `Content-Type`, or else by the value. */
function chooseBody(bodies: readonly Body[], value: unknown, ownType: string | null): Body | undefined {
  if (bodies.length < 2) return bodies[0];
  if (!ownType) return findByKind(bodies, listKinds(value), value instanceof Blob ? value.type : '');
  const body = findByType(bodies, ownType);
  if (!body) throw new TypeError(`The Content-Type must be ${bodies.flatMap(listTypes).join(' or ')}.`);
  return body.kind === 'form' ? { ...body, type: mediaTypeOf(ownType) } : body;
}

/** `ownType` is the `Content-Type` among the call's headers. */
export async function encodeBody(
  bodies: readonly Body[],
  given: unknown,
  ownType: string | null,
): Promise<EncodedBody> {
  const declared = chooseBody(bodies, given, ownType);
  const value = await withDefault(declared, given);
  const kind = declared?.kind ?? 'json';
  if (value === undefined) return {};
  // A range such as `image/*` is no type to send. A Blob then brings its own, or the call's headers do.
  const type = declared && !declared.type?.includes('*') ? declared.contentType : undefined;

  if (kind === 'form') return { body: isForm(value) ? value : encodeForm(value, declared?.type) };
  if (kind === 'text') {
    if (typeof value !== 'string') throw new TypeError('The body must be a string.');
    return { body: value, type: type && `${mediaTypeOf(type)}; charset=utf-8` };
  }
  if (kind === 'binary') {
    if (!isBytes(value)) throw new TypeError('The body must be bytes or a Blob.');
    const blobType = value instanceof Blob ? value.type : '';
    return { body: value, type: declared?.type ? type : blobType || type };
  }
  // For a parser of the app's own, such as multer, whose result the schema validates.
  if (isForm(value) || isBytes(value)) return { body: value };
  assertJson(value);
  return { body: JSON.stringify(value), type: type ?? 'application/json' };
}

/** The `Accept` header: the types of the declared responses. */
export function listAccepted({ responses, isExhaustive }: Operation): string | undefined {
  const types = Object.values(responses)
    .flatMap(({ bodies }) => bodies)
    .flatMap((body) => (body.kind === 'binary' && !body.type ? '*/*' : listTypes(body)));
  return isExhaustive ? [...new Set(types)].join(', ') || 'application/json' : undefined;
}

function toText(name: string, value: unknown): string {
  if (!Array.isArray(value)) return toHeaderText(name, value);
  const items = value.map((item) => toHeaderText(name, item));
  if (splitHeaderList(items.join()).length !== items.length)
    throw new TypeError(`The header ${name} is a list, so it cannot carry an empty item, or a comma outside quotes.`);
  return items.join();
}

/** In an object, `undefined` or `null` removes a header. */
export function addHeaders(headers: Headers, given: object | undefined): Headers {
  const entries = given && Symbol.iterator in given ? new Headers(given as HeadersInit) : Object.entries(given ?? {});
  for (const [name, value] of entries) {
    if (value === undefined || value === null) headers.delete(name);
    else headers.set(name, toText(name, value));
  }
  return headers;
}
