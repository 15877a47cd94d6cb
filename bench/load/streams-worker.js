// Serves a download and event streams on loopback. Each message gets the peak memory and what is still open.

import { setTimeout } from 'node:timers/promises';
import { contract, media } from '@routype/core';
import { z } from 'zod';
import { listen } from './listen.js';

const name = process.argv[2];
const { handle, typedRouter } = await import(`@routype/${name}`);

let openSources = 0;
let peak = 0;

/** What is alive now: the heap and the buffers, after a full collection. */
function liveBytes() {
  globalThis.gc();
  // Buffers are freed in the background, and the next collection waits for that.
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function* source(count, make, wait) {
  openSources++;
  try {
    for (let index = 1; index <= count; index++) {
      if (count > 1 && index % Math.ceil(count / 20) === 0) peak = Math.max(peak, liveBytes());
      yield make(index);
    }
    await wait?.();
  } finally {
    openSources--;
  }
}

const ticks = { 200: media.events({ tick: z.number() }) };
const tick = (data) => ({ event: 'tick', data });

const router = typedRouter([
  handle(contract('download', '/download/<chunks:uint>', { GET: { responses: { 200: media.binary() } } }), {
    GET: ({ params }) => ({ status: 200, body: source(params.chunks, () => Buffer.alloc(100_000, 1)) }),
  }),
  handle(contract('events', '/events/<count:uint>', { GET: { responses: ticks } }), {
    GET: ({ params }) => ({ status: 200, body: source(params.count, tick) }),
  }),
  handle(contract('idle', '/idle', { GET: { responses: ticks } }), {
    GET: ({ typedRoute: { signal } }) => ({
      status: 200,
      body: source(1, tick, () => setTimeout(600_000, 0, { signal })),
    }),
  }),
]);

process.on('message', () => {
  process.send({ live: liveBytes(), peak, openSources });
  peak = 0;
});
await listen(name, router);
