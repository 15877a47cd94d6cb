import type { Body } from '@routype/core/internal';
import { createParser } from 'eventsource-parser';
import { ResponseError } from './errors';

interface ServerEvent {
  event: string;
  data: unknown;
  id?: string;
  retry?: number;
}

/** Reads server-sent events. One that is not declared is skipped, as `EventSource` does, so a server can add some. */
export function readEvents(
  response: Response,
  { events: schemas, unnamed, end }: Body & { kind: 'events' },
  subject: string,
): AsyncIterable<unknown> {
  const names = unnamed ? ['message'] : Object.keys(schemas);
  const reader = response.body?.getReader();
  const cancel = (): unknown => reader?.cancel().catch(() => {});
  const fail = (what: string, body: string): never => {
    throw new ResponseError(`${subject} got ${what}.`, { status: response.status, headers: response.headers, body });
  };

  function parseData(event: string, data: string): unknown {
    try {
      return data === '' ? undefined : JSON.parse(data);
    } catch {
      return fail(`a "${event}" event whose data is not JSON`, data);
    }
  }

  async function* read(): AsyncGenerator<unknown> {
    const decoder = new TextDecoder();
    const queue: (ServerEvent & { data: string })[] = [];
    let retry: number | undefined;
    let tail = '\n\n';
    const parser = createParser({
      onRetry(milliseconds) {
        retry = milliseconds;
      },
      onEvent({ event = 'message', data, id }) {
        if (names.includes(event))
          queue.push({ event, data, ...(id !== undefined && { id }), ...(retry !== undefined && { retry }) });
        retry = undefined;
      },
    });
    try {
      for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
        const text = decoder.decode(chunk.value, { stream: true });
        tail = (tail + text).slice(-200);
        parser.feed(text);
        for (const event of queue.splice(0)) {
          if (event.data === end) return;
          const data = parseData(event.event, event.data);
          yield unnamed ? data : { ...event, data };
        }
      }
      if (end !== undefined) fail(`a stream that ended without ${end}`, tail);
      // A proxy may end a broken response cleanly. A whole one ends in a blank line or a comment.
      if (!/\n\n$|\n:.*\n$/.test(tail.replace(/\r\n?/g, '\n')))
        fail('a stream that ended in the middle of an event', tail);
    } finally {
      cancel();
    }
  }

  const events = read();
  const iterator: AsyncIterator<unknown> = {
    next: () => events.next(),
    // A generator's own `return` would wait for the next event, and does nothing before the first.
    return() {
      cancel();
      return events.return(undefined);
    },
  };
  return { [Symbol.asyncIterator]: () => iterator };
}
