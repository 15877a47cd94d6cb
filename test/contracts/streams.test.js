import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { contract, media } from '@routype/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { start } from '../parity/twins.js';
import { serveOne } from '../support/contracts.js';
import { hosts } from '../support/hosts.js';
import { fetchFrom, send } from '../support/http.js';
import { addCompression, addCors } from '../support/plugins.js';

const Events = media.events({ token: z.object({ text: z.string() }) });
const token = (text) => ({ event: 'token', data: { text } });

function deferred() {
  let resolve;
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return Object.assign(promise, { resolve });
}

async function collect(iterable, into = []) {
  for await (const item of iterable) into.push(item);
  return into;
}

describe.each(hosts)('$name', (host) => {
  const serve = (declared, bodyOf, { headers, ...options } = {}) =>
    serveOne(
      host,
      { responses: { 200: declared } },
      (request) => ({ status: 200, body: bodyOf(request), headers }),
      options,
    );

  test('text is sent as it is', async () => {
    const get = await serve(media.text({ type: 'text/csv' }), () => '"é",1.10');
    const { body, headers } = await get.call();
    expect([body, headers.get('content-type')]).toEqual(['"é",1.10', 'text/csv; charset=utf-8']);
  });

  test.each([
    ['bytes', () => new Uint8Array([0, 97, 255]).subarray(1)],
    ['a Blob', () => new Blob([new Uint8Array([97, 255])])],
    ['a Node stream', () => Readable.from(['a', Buffer.from([255])])],
    ['a web stream', () => new Blob([new Uint8Array([97, 255])]).stream()],
  ])('%s reaches the client as a Blob, behind compression', async (_about, bodyOf) => {
    const get = await serve(media.binary({ type: 'application/pdf' }), bodyOf, {
      setUp: (app) => addCompression(host, app),
    });
    const { body } = await get.call();
    expect([body.type, ...new Uint8Array(await body.arrayBuffer())]).toEqual(['application/pdf', 97, 255]);
  });

  test("a File's name goes into Content-Disposition, and cannot add a header", async () => {
    const get = await serve(
      media.binary({ type: 'image/*' }),
      () => new File(['a'], 'é\r\nx-a: 1.png', { type: 'image/png' }),
    );
    expect((await get()).headers).toMatchObject({
      'content-type': 'image/png',
      'content-length': '1',
      'content-disposition': `attachment; filename="___x-a: 1.png"; filename*=UTF-8''%C3%A9%0D%0Ax-a%3A%201.png`,
    });
  });

  test.each([
    ['a missing file', media.binary(), () => createReadStream('no such file'), 'ENOENT'],
    ['an object as bytes', media.binary(), () => ({}), 'not bytes'],
    [
      'a Blob of another type',
      media.binary({ type: 'image/*' }),
      () => new Blob(['a'], { type: 'text/html' }),
      'declares image/*',
    ],
    ['a number as text', media.text(), () => 1, 'not a string'],
    ['an invalid first event', Events, () => Readable.from([{ event: 'token', data: 1 }]), 'its schema refuses'],
    ['a line break in an id', Events, () => Readable.from([{ ...token('a'), id: '1\n\nevent: token' }]), 'line break'],
    ['an undeclared event', Events, () => Readable.from([{ event: 'a\ndata: 1' }]), 'does not declare'],
  ])('%s is an ordinary error response', async (_about, declared, bodyOf, words) => {
    expect(await (await serve(declared, bodyOf))()).toMatchObject({
      status: 500,
      json: { error: expect.stringContaining(words) },
    });
  });

  test('each event is stripped and arrives at once, behind compression and with CORS headers', async () => {
    const source = new PassThrough({ objectMode: true });
    const setUp = (app) => [addCors(host, app), addCompression(host, app)];
    const { body, headers } = await (await serve(Events, () => source, { setUp })).call({
      headers: { origin: 'https://example.com' },
    });
    expect(headers.get('access-control-allow-origin')).toBe('https://example.com');
    const events = body[Symbol.asyncIterator]();
    source.write({ event: 'token', data: { text: 'a\nb', secret: 1 }, id: '1', retry: 5 });
    expect((await events.next()).value).toEqual({ ...token('a\nb'), id: '1', retry: 5 });
    source.end(token('c'));
    expect(await collect(body)).toEqual([token('c')]);
  });

  test.each([
    ['events', Events, token('a')],
    ['a download', media.binary(), 'a'],
  ])('an error in the middle of %s breaks the connection', async (_about, declared, first) => {
    const fails = deferred();
    async function* source() {
      yield first;
      throw await fails;
    }
    const response = await fetchFrom(
      await serve(declared, source, { setUp: (app) => Object.assign(app, { silent: true }) }),
      '/',
    );
    fails.resolve(new Error('No disk'));
    await expect(response.text()).rejects.toThrow('terminated');
  });

  test('when the client leaves, the signal aborts and the iterable is closed', async () => {
    const closed = deferred();
    async function* source({ typedRoute: { signal } }) {
      try {
        yield token('a');
        await once(signal, 'abort');
        yield token('b');
      } finally {
        closed.resolve(signal.aborted);
      }
    }
    const { body } = await (
      await serve(Events, source, { setUp: (app) => Object.assign(app, { silent: true }) })
    ).call();
    for await (const _ of body) break;
    expect(await closed).toBe(true);
  });

  test('the signal does not abort when the response ends', async () => {
    let signal;
    const closed = deferred();
    await (
      await serve(media.text(), (request) => {
        ({ signal } = request.typedRoute);
        (request.raw ?? request.req ?? request).socket.on('close', closed.resolve);
        return 'a';
      })
    )();
    await closed;
    expect(signal.aborted).toBe(false);
  });

  test('HEAD closes the stream unread', async () => {
    const source = new PassThrough();
    const { status, headers } = await send((await serve(media.binary(), () => source)).port, 'HEAD /');
    expect([status, headers['content-type'], source.destroyed]).toEqual([200, 'application/octet-stream', true]);
  });

  test('an idle stream gets a comment after 15 seconds, and leaves no timer', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const source = new PassThrough({ objectMode: true });
    const get = await serve(Events, () => source);
    const timers = vi.getTimerCount();
    const response = await fetchFrom(get, '/');
    vi.advanceTimersByTime(15_000);
    source.end();
    expect([await response.text(), vi.getTimerCount()]).toEqual([':\n\n:\n\n', timers]);
  });
});

test.each(hosts)("on $name an error in mid-stream reaches the framework's logging", async (host) => {
  const logged = deferred();
  async function* source() {
    yield 'a';
    throw new Error('No disk');
  }
  const router = host.typedRouter([
    host.handle(contract('a', '/', { GET: { responses: { 200: media.binary() } } }), {
      GET: () => ({ status: 200, body: source() }),
    }),
  ]);
  const log = (text) => /No disk/.test(text) && logged.resolve(true);
  const app = {
    express: () => host.framework().use(router, (error, _req, res, _next) => [log(error), res.end()]),
    koa: () => new host.framework().use(router).on('error', log),
    fastify: () => host.create({}, { logger: { stream: { write: log } } }).register(router),
  }[host.kind];
  const ask = await start(host, app());
  await expect(fetchFrom(ask, '/').then((response) => response.text())).rejects.toThrow();
  expect(await logged).toBe(true);
});
