import type { Refusal } from './answers';

// Reads a JSON body. The bytes are gathered by the adapter, with a library, as core knows nothing of Node.

/** What is used here of a request in Node. */
export interface Incoming {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly destroyed: boolean;
  resume(): unknown;
}

/** Gathers a request's bytes, and rejects with a `status` of 413 once they pass the limit. */
export type ReadBytes = (limit: number) => Promise<Uint8Array>;

/** A body's value, which is `undefined` if none was sent, or why it is refused. */
export type Received = { readonly value: unknown; readonly refusal?: undefined } | { readonly refusal: Refusal };

export const refused = (status: Refusal['status'], message: string): Received => ({
  refusal: { status, issues: [{ in: 'body', message }] },
});

const JSON_TYPE = /^\s*application\/(?:[^\s;/]+\+)?json\s*(?:;|$)/i;
const CHARSET = /;\s*charset\s*=\s*"?([^\s";]+)/i;

/** Made on first use, so that loading this module needs nothing of the platform. */
let utf8: InstanceType<typeof TextDecoder> | undefined;

/** Some clients name a charset and send UTF-8 all the same, so that is tried first. A BOM is dropped. */
function parse(bytes: Uint8Array, type: string): unknown {
  utf8 ??= new TextDecoder('utf-8', { fatal: true });
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const charset = CHARSET.exec(type)?.[1];
    if (!charset || /^utf-?8$/i.test(charset)) throw error;
    return JSON.parse(new TextDecoder(charset, { fatal: true }).decode(bytes));
  }
}

/** Why a body with these headers cannot be read, if it cannot. */
function unsupported(type: string, encoding: string): Received | undefined {
  if (!JSON_TYPE.test(type)) return refused(415, 'The body must be JSON, with Content-Type: application/json.');
  return /^(identity)?$/i.test(encoding) ? undefined : refused(415, 'The body must be sent with no Content-Encoding.');
}

/** Reads a body that no parser has. With `isInflated`, a plugin has already dealt with its Content-Encoding. */
export async function readJson(
  request: Incoming,
  read: ReadBytes,
  limit: number,
  isInflated = false,
): Promise<Received> {
  const { 'content-type': type = '', 'content-encoding': encoding = '', 'content-length': length } = request.headers;
  const unreadable = unsupported(`${type}`, isInflated ? '' : `${encoding}`);
  // Headers do not always tell whether there is a body. One that we cannot take is read only to see if it is empty.
  const most = unreadable ? 0 : limit;
  let bytes: Uint8Array | undefined;
  try {
    if (!(Number(length) > most)) bytes = await read(most);
  } catch (error) {
    if (Object(error).status !== 413) {
      if (request.destroyed || Object(error).status === 400) return refused(400, 'The body was cut short.');
      throw error;
    }
  }
  if (!bytes) {
    request.resume(); // Drops the rest, so that a client that is still sending gets to read the answer.
    return unreadable ?? refused(413, `The body is larger than ${limit} bytes.`);
  }
  try {
    return { value: bytes.length > 0 ? parse(bytes, `${type}`) : undefined };
  } catch {
    return refused(400, 'The body is not valid JSON.');
  }
}
