import { once } from 'node:events';
import { createClient } from '@routype/client';
import { contract } from '@routype/core';
import { onTestFinished, vi } from 'vitest';

/** Serves one method of one contract at `/`. Returns the function that calls it, which also has a client's `call`. */
export async function serveOne(host, declared, handler, { options, setUp, group, define = contract, method } = {}) {
  method ??= 'body' in declared ? 'POST' : 'GET';
  const one = define('one', '/', { [method]: declared });
  const route = host.handle(one, { [method]: handler });
  const ask = await host.serve(host.typedRouter([group ? host.group('/', group, () => [route]) : route], options), {
    setUp,
  });
  const call = createClient([one], { baseUrl: `http://127.0.0.1:${ask.port}` }).one[method];
  return Object.assign((given) => ask(`${method} /`, given), { port: ask.port, call });
}

/** Collects what the running test writes with a method of `console`. */
export function captureConsole(method) {
  const lines = [];
  const spy = vi.spyOn(console, method).mockImplementation((...parts) => lines.push(parts.join(' ')));
  onTestFinished(() => spy.mockRestore());
  return lines;
}

/** Middleware or a hook that sets response headers. */
export const setHeaders = (host, headers) => (app) =>
  ({
    express: () => app.use((_req, res, next) => res.set(headers) && next()),
    koa: () => app.use((ctx, next) => ctx.set(headers) ?? next()),
    fastify: () => app.addHook('onRequest', async (_request, reply) => void reply.headers(headers)),
  })[host.kind]();

/** A source of one event, which then waits for the client to leave. `isClosed` says whether its `finally` has run. */
export function idleEvents() {
  const source = {
    isClosed: false,
    async *open(signal) {
      try {
        yield 'first';
        await once(signal, 'abort');
      } finally {
        source.isClosed = true;
      }
    },
  };
  return source;
}
