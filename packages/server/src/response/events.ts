import { type AnySchema, isRecord, validateSchema } from '@routype/core/internal';
import { type Draft, invalidResponse, validatesResponses } from './encoder';
import { findHeader, withHeader } from './headers';
import { assertJson, schemaError } from './json';
import { isStreamable, mapSource, openSource } from './source';
import { type KeepAlive, startStream } from './stream';
import type { HttpResponse } from './types';

type Schemas = Readonly<Record<string, AnySchema>>;

/** A comment, which keeps proxies from closing an idle connection. */
const KEEP_ALIVE: KeepAlive = { chunk: ':\n\n', afterMs: 15_000 };

/** One server-sent event. A line break in any field would start another, so none may have one. */
async function formatEvent(draft: Draft, schemas: Schemas, yielded: unknown): Promise<string> {
  const { event, data, id, retry } = isRecord(yielded) ? yielded : ({} as Record<string, unknown>);
  const schema = typeof event === 'string' && Object.hasOwn(schemas, event) ? schemas[event] : undefined;
  if (!schema)
    throw invalidResponse(
      draft,
      `yielded an event that its contract does not declare. It declares ${Object.keys(schemas).join(', ')}`,
    );
  if (id !== undefined && /[\r\n\0]/.test(String(id)))
    throw invalidResponse(draft, `yielded a "${event}" event whose id has a line break or a NUL`);
  if (retry !== undefined && !(Number.isSafeInteger(retry) && Number(retry) >= 0))
    throw invalidResponse(draft, `yielded a "${event}" event whose retry is not a whole number of milliseconds`);

  const result = validatesResponses(draft.match) ? await validateSchema(schema, data) : { value: data };
  if (result.issues) throw schemaError(draft, `a "${event}" event`, schema, result.issues);
  assertJson(draft, `a "${event}" event`, schema, result.value);
  const fields = `${id === undefined ? '' : `id: ${id}\n`}${retry === undefined ? '' : `retry: ${retry}\n`}`;
  return `event: ${event}\n${fields}data: ${JSON.stringify(result.value) ?? ''}\n\n`;
}

export async function encodeEvents(draft: Draft, schemas: Schemas): Promise<HttpResponse> {
  const { match, status, body } = draft;
  if (!isStreamable(body))
    throw invalidResponse(draft, `returned a ${status} body that is not an async iterable of events`);
  // Without `no-transform`, compression middleware holds events back until the stream ends. nginx buffers them too.
  const cacheControl = `${findHeader(draft.headers, 'cache-control') ?? match.res.getHeader('cache-control') ?? 'no-cache'}`;
  let headers = withHeader(draft.headers, 'Content-Type', 'text/event-stream; charset=utf-8');
  headers = withHeader(
    headers,
    'Cache-Control',
    /no-transform/.test(cacheControl) ? cacheControl : `${cacheControl}, no-transform`,
  );
  headers = withHeader(headers, 'X-Accel-Buffering', 'no');
  const source = mapSource(openSource(body), (yielded) => formatEvent(draft, schemas, yielded));
  return { ...(await startStream(match, source, KEEP_ALIVE)), status, headers };
}
