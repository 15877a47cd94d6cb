import { setImmediate as nextTurn } from 'node:timers/promises';
import { contract, media } from '@routype/core';
import mount from 'koa-mount';
import { createTestClient } from 'routype/testing';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { addEarly, appOf } from '../parity/twins.js';
import { captureConsole } from '../support/contracts.js';
import { hosts } from '../support/hosts.js';
import { addCompression } from '../support/plugins.js';

describe.each(hosts)('$name', (host) => {
  /** The call for one method, which the app serves under /api. */
  function clientOf(declared, handler, setUp) {
    const method = declared.body ? 'POST' : 'GET';
    const one = contract('one', '/one', { [method]: declared });
    const router = host.typedRouter([host.handle(one, { [method]: handler })]);
    const app = Object.assign(appOf(host), { silent: true });
    setUp?.(app);
    if (host.kind === 'fastify') app.register(router, { prefix: '/api' });
    else app.use(...(host.kind === 'koa' ? [mount('/api', router)] : ['/api', router]));
    return createTestClient(app, [one], { baseUrl: '/api', headers: { 'accept-encoding': 'gzip' } }).one[method];
  }
  const responses = { 200: z.any() };

  test('a call goes through the middleware and back', async () => {
    const handler = (request) => ({ status: 200, body: [host.bodyOf(request), request.ip] });
    const { body, headers } = await clientOf({ body: z.int(), responses }, handler, (app) => addCompression(host, app))(
      { body: 7 },
    );
    expect([body, headers.get('content-encoding')]).toEqual([[7, '127.0.0.1'], 'gzip']);
  });

  test("the app's login refuses a call", async () => {
    const call = clientOf({ responses }, vi.fn(), (app) => addEarly(host, app, () => 401));
    await expect(call()).rejects.toMatchObject({ name: 'ResponseError', status: 401 });
  });

  test.each([
    [2_000_000, { status: 200, body: 2_000_000 }],
    [20_000_000, { status: 413 }],
  ])('an upload of %i bytes', async (size, expected) => {
    const body = media.form(z.object({ file: z.file() }), { limit: 3e6, storage: 'disk' });
    const call = clientOf({ body, responses: { ...responses, 413: null } }, (request) => ({
      status: 200,
      body: host.bodyOf(request).file.size,
    }));
    expect(await call({ body: { file: new File([Buffer.alloc(size)], 'a') } })).toMatchObject(expected);
  });

  test('an endless stream is closed when the test leaves it', async () => {
    const closed = vi.fn();
    async function* count() {
      try {
        for (let n = 0; ; n++) yield n;
      } finally {
        closed();
      }
    }
    const { body } = await clientOf({ responses: { 200: media.events(z.int()) } }, () => ({
      status: 200,
      body: count(),
    }))();
    for await (const n of body) if (n === 3) break;
    await vi.waitFor(() => expect(closed).toHaveBeenCalled(), { timeout: 20_000 });
  });

  test('a stream that fails throws', async () => {
    captureConsole('error');
    async function* fail() {
      yield 'a';
      throw await nextTurn(new Error('No'));
    }
    await expect(
      clientOf({ responses: { 200: media.binary() } }, () => ({ status: 200, body: fail() }))(),
    ).rejects.toThrow('terminated');
  });

  test('an abort rejects the call, and reaches the handler', async () => {
    const controller = new AbortController();
    let signal;
    function handler({ typedRoute }) {
      signal = typedRoute.signal;
      controller.abort();
      return new Promise(() => {});
    }
    await expect(clientOf({ responses }, handler)({ signal: controller.signal })).rejects.toMatchObject({
      name: 'AbortError',
    });
    await vi.waitFor(() => expect(signal.aborted).toBe(true), { timeout: 20_000 });
  });

  test('a redirect is followed', async () => {
    const handler = ({ query }) =>
      query.to ? { status: 200, body: query.to } : { status: 303, headers: { location: '?to=b' } };
    const call = clientOf({ responses: { ...responses, 303: null } }, handler);
    expect([(await call()).status, (await call({ init: { redirect: 'follow' } })).body]).toEqual([303, 'b']);
  });
});

test('anything but an app is an error', () => {
  expect(() => createTestClient([], [])).toThrow('createTestClient(app, [book])');
});
