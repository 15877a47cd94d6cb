// Streams that fail, and servers that close.
import { AsyncLocalStorage } from 'node:async_hooks';
import { createReadStream } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { contract, media } from '@routype/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { captureConsole, idleEvents, serveOne } from '../support/contracts.js';
import { fastifyHosts, hosts } from '../support/hosts.js';
import { send } from '../support/http.js';

const DOWNLOAD = { responses: { 200: media.binary() } };
const EVENTS = { responses: { 200: media.events(z.string()) } };

const missingFile = () => ({
  status: 200,
  body: createReadStream(new URL('no-such-file', import.meta.url)),
  headers: { 'content-disposition': 'attachment; filename="a.txt"' },
});

describe.each(hosts)('$name', (host) => {
  test('HEAD of a missing file is a 500, as GET is', async () => {
    captureConsole('error');
    const { port } = await serveOne(host, DOWNLOAD, missingFile);
    expect([(await send(port, 'GET /')).status, (await send(port, 'HEAD /')).status]).toEqual([500, 500]);
  });

  test("onError's response has no header of the failed download", async () => {
    const onError = () => ({ status: 404, body: { message: 'Gone' } });
    const { status, headers } = await (await serveOne(host, DOWNLOAD, missingFile, { options: { onError } }))();
    expect([status, headers['content-disposition']]).toEqual([404, undefined]);
  });

  test('a generator keeps its AsyncLocalStorage', async () => {
    const storage = new AsyncLocalStorage();
    async function* events() {
      for (let count = 0; count < 3; count++) yield await nextTurn(`${storage.getStore()}`);
    }
    const setUp = (app) =>
      host.kind === 'fastify'
        ? app.addHook('onRequest', (_request, _reply, done) => storage.run('ada', done))
        : app.use(
            host.kind === 'koa'
              ? (_ctx, next) => storage.run('ada', next)
              : (_req, _res, next) => storage.run('ada', next),
          );
    const ask = await serveOne(host, EVENTS, () => ({ status: 200, body: events() }), { setUp });
    expect((await ask()).text).toBe('data: "ada"\n\n'.repeat(3));
  });
});

test.each(fastifyHosts)('on $name app.close() ends an open event stream', async (host) => {
  const apps = [];
  const source = idleEvents();
  const GET = ({ typedRoute }) => ({ status: 200, body: source.open(typedRoute.signal) });
  const router = host.typedRouter([host.handle(contract('feed', '/', { GET: EVENTS }), { GET })]);
  const { port } = await host.serve(router, { setUp: (own) => apps.push(own) });
  await (await fetch(`http://127.0.0.1:${port}`)).body.getReader().read();
  await apps[0].close();
  await expect.poll(() => source.isClosed).toBe(true);
});
