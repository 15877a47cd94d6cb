// Serves a small API on loopback, and answers each message with the size of the heap.

import { setImmediate } from 'node:timers/promises';
import { listen } from './listen.js';

const host = process.argv[2];
const { route, typedRouter } = await import(`@routype/${host}`);

/** It waits a turn before it reads the request, so that others come in between. */
async function valuesOf(request) {
  await setImmediate();
  return { name: request.routeName, params: request.params, query: request.typedRoute.query };
}

const GET = {
  express: async (req, res) => res.json(await valuesOf(req)),
  koa: async (ctx) => {
    ctx.body = await valuesOf(ctx);
  },
  fastify: valuesOf,
}[host];

const router = typedRouter(
  [
    route('user', '/users/<id:int>', { GET }),
    route('file', '/files/**dir/<name>.{ext:jpg|png}', { GET }),
    route('search', '/search?<q>&<page:uint=1>&<tag:slug[]>', { GET }),
    route('range', '/range/<from>-<to>.x', { GET }),
  ],
  { trailingSlash: 'redirect', maxUrlLength: 4000 },
);

process.on('message', () => {
  globalThis.gc();
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed);
});
await listen(host, router);
