import type { ResponseStream } from '@routype/server';
import type { FastifyInstance } from 'fastify';

// `app.close()` waits for every response, and a stream of events never ends by itself.

const EVENT_STREAMS: unique symbol = Symbol.for('routype.eventStreams');

interface EventStreams {
  readonly open: Set<ResponseStream>;
  isClosing: boolean;
}

const holderOf = (app: FastifyInstance): object & { [EVENT_STREAMS]?: EventStreams } => app.server;

export function endEventStreamsOnClose(app: FastifyInstance): void {
  if (holderOf(app)[EVENT_STREAMS]) return;
  const streams: EventStreams = { open: new Set(), isClosing: false };
  holderOf(app)[EVENT_STREAMS] = streams;
  app.addHook('preClose', (done) => {
    streams.isClosing = true;
    for (const stream of streams.open) stream.abort();
    done();
  });
}

export function trackEventStream(app: FastifyInstance, stream: ResponseStream): void {
  const streams = holderOf(app)[EVENT_STREAMS];
  if (streams?.isClosing) setImmediate(() => stream.abort());
  streams?.open.add(stream.once('close', () => streams.open.delete(stream)));
}
