// Checks that another would hide: each test here fails when its one check is removed.
import { EventEmitter, once } from 'node:events';
import { connect, createServer } from 'node:http2';
import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { contract, media } from '@routype/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { captureConsole, serveOne } from '../support/contracts.js';
import { expressHosts, fastifyHosts, hosts, koaHosts } from '../support/hosts.js';
import { asJson } from '../support/http.js';

const ANY = { body: z.any(), responses: { 204: null } };
const ok = () => ({ status: 204 });

describe.each(hosts)('$name', (host) => {
  test('JSON that is nested too deep is a 400', async () => {
    const ask = await serveOne(host, ANY, ok);
    const { text } = await ask({ ...asJson(0), body: '['.repeat(300) + ']'.repeat(300) });
    expect(text).toContain('nested deeper');
  });

  test("a context's __proto__ field does not replace a prototype", async () => {
    const context = () => JSON.parse('{"__proto__":{"isAdmin":true}}');
    const GET = (request) => ({ status: 200, body: (request.state ?? request).isAdmin ?? false });
    captureConsole('error');
    const { text } = await (await serveOne(host, { responses: { 200: z.boolean() } }, GET, { group: { context } }))();
    expect(text).not.toBe('true');
  });

  test('endless headers of a part are a 400, and are not kept up to the limit', async () => {
    const ask = await serveOne(host, { ...ANY, body: media.form(z.object({}), { limit: 200_000 }) }, ok);
    const headers = { 'content-type': 'multipart/form-data; boundary=b', 'transfer-encoding': 'chunked' };
    expect((await ask({ headers, body: `--b\r\n${'a'.repeat(400_000)}` })).status).toBe(400);
  });
});

test.each(expressHosts)("on $name __proto__ is a 400 behind the app's parser", async (host) => {
  const ask = await serveOne(host, ANY, ok, { setUp: (app) => app.use(host.framework.json()) });
  expect((await ask({ ...asJson(0), body: '{"__proto__":{"a":1}}' })).status).toBe(400);
});

test.each(fastifyHosts)("on $name a plugin's stream that fails before it is read is an error", async (host) => {
  const setUp = (app) => {
    const stream = new PassThrough();
    app.addHook('preParsing', async () => stream);
    app.addHook('preHandler', () => nextTurn(void stream.destroy(new Error('Broken'))));
  };
  const ask = await serveOne(host, { ...ANY, body: media.text() }, ok, { setUp });
  expect((await ask({ headers: { 'content-type': 'text/plain' }, body: 'a' })).status).toBe(500);
});

test.each(koaHosts)('on $name half a body over HTTP/2 does not reach the handler', async (host) => {
  const bodies = [];
  const route = host.handle(contract('a', '/', { POST: { ...ANY, body: media.text() } }), {
    POST: (ctx) => bodies.push(ctx.request.body) && ok(),
  });
  const events = new EventEmitter();
  const app = Object.assign(new host.framework(), { silent: true })
    .use((_ctx, next) => {
      const rest = next();
      events.emit('started');
      return rest.finally(() => events.emit('finished'));
    })
    .use(host.typedRouter([route]));
  const server = createServer(app.callback()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const session = connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => void [session.destroy(), server.close()]);

  const controller = new AbortController();
  const request = session
    .request({ ':method': 'POST', 'content-type': 'text/plain' }, { signal: controller.signal })
    .on('error', () => {});
  request.write('half');
  await once(events, 'started');
  controller.abort();
  await once(events, 'finished');
  expect(bodies).toEqual([]);
});
