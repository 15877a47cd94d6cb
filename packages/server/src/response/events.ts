import { type AnySchema, type Body, isRecord, validateSchema } from '@routype/core/internal';
import { truncate } from '../errors';
import { type Draft, invalidResponse, validatesResponses } from './encoder';
import { findHeader, withHeader } from './headers';
import { assertJson, schemaError } from './json';
import { endingWith, isStreamable, mapSource, openSource } from './source';
import { type KeepAlive, startStream } from './stream';
import type { HttpResponse } from './types';

type Events = Body & { kind: 'events' };

/** A comment, which keeps proxies from closing an idle connection. */
const KEEP_ALIVE: KeepAlive = { chunk: ':\n\n', afterMs: 15_000 };

/** The `data` line of an event. `what` names the event in an error. */
async function formatData(draft: Draft, what: string, schema: AnySchema, data: unknown): Promise<string> {
  const result = validatesResponses(draft.match) ? await validateSchema(schema, data) : { value: data };
  if (result.issues) throw schemaError(draft, what, schema, result.issues);
  assertJson(draft, what, schema, result.value);
  return `data: ${JSON.stringify(result.value) ?? ''}\n\n`;
}

/** One server-sent event. A line break in any field would start another, so none may have one. */
async function formatEvent(draft: Draft, { events, unnamed }: Events, yielded: unknown): Promise<string> {
  if (unnamed) return formatData(draft, 'an event', unnamed, yielded);
  const { event, data, id, retry } = isRecord(yielded) ? yielded : ({} as Record<string, unknown>);
  const schema = typeof event === 'string' && Object.hasOwn(events, event) ? events[event] : undefined;
  if (!schema) {
    const what =
      typeof event === 'string'
        ? `an event that its contract does not declare, "${truncate(event)}"`
        : 'a value with no event name, which its contract does not declare';
    throw invalidResponse(
      draft,
      `yielded ${what}. Yield { event, data }, where event is ${Object.keys(events).join(' or ')}`,
    );
  }
  if (id !== undefined && /[\r\n\0]/.test(String(id)))
    throw invalidResponse(draft, `yielded a "${event}" event whose id has a line break or a NUL`);
  if (retry !== undefined && !(Number.isSafeInteger(retry) && Number(retry) >= 0))
    throw invalidResponse(draft, `yielded a "${event}" event whose retry is not a whole number of milliseconds`);
  const fields = `${id === undefined ? '' : `id: ${id}\n`}${retry === undefined ? '' : `retry: ${retry}\n`}`;
  return `event: ${event}\n${fields}${await formatData(draft, `a "${event}" event`, schema, data)}`;
}

export async function encodeEvents(draft: Draft, declared: Events): Promise<HttpResponse> {
  const { match, status, body } = draft;
  if (!isStreamable(body))
    throw invalidResponse(
      draft,
      `returned a ${status} body that is not an async iterable of events. Call the generator: body: generate()`,
    );
  // Without `no-transform`, compression middleware holds events back until the stream ends. nginx buffers them too.
  const cacheControl = `${findHeader(draft.headers, 'cache-control') ?? match.res.getHeader('cache-control') ?? 'no-cache'}`;
  let headers = withHeader(draft.headers, 'Content-Type', 'text/event-stream; charset=utf-8');
  headers = withHeader(
    headers,
    'Cache-Control',
    /no-transform/.test(cacheControl) ? cacheControl : `${cacheControl}, no-transform`,
  );
  headers = withHeader(headers, 'X-Accel-Buffering', 'no');
  const events = mapSource(openSource(body), (yielded) => formatEvent(draft, declared, yielded));
  const source = declared.end === undefined ? events : endingWith(events, `data: ${declared.end}\n\n`);
  return { ...(await startStream(match, source, KEEP_ALIVE)), status, headers };
}
