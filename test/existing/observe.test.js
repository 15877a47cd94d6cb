import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { bodyParser } from '@koa/bodyparser';
import KoaRouter from '@koa/router';
import { contract, media } from '@routype/core';
import mount from 'koa-mount';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { addNative, addRouter, appOf, start } from '../parity/twins.js';
import { captureConsole } from '../support/contracts.js';
import { fastifyHosts, hosts } from '../support/hosts.js';
import { asJson } from '../support/http.js';
import { addCompression } from '../support/plugins.js';
import { controller } from './controllers.js';

const User = z.object({ name: z.string(), since: z.date().optional() });
const user = contract('user', '/users/<id:int>?<page:uint?>', {
  GET: { responses: { 200: User, 404: null, '5XX': z.any() } },
  PUT: { body: User, responses: { 200: User } },
});
const ADA = { name: 'Ada' };
const GZIP = { headers: { 'accept-encoding': 'gzip' } };

describe.each(hosts)('$name', (host) => {
  /** An app with `handler` at /api/users/:id. `compress` puts compression before or after the observer. */
  async function serve(handler, { observer, compress, native = [] } = {}) {
    const app = Object.assign(appOf(host, { caseSensitive: false }), { silent: true });
    if (compress === 'before') addCompression(host, app);
    if (observer && host.kind === 'fastify') app.register(observer, { prefix: '/api' });
    else if (observer) app.use(...(host.kind === 'koa' ? [mount('/api', observer)] : ['/api', observer]));
    if (compress === 'after') addCompression(host, app);
    if (host.kind === 'fastify') await app.after();
    else app.use(host.kind === 'koa' ? bodyParser() : host.framework.json());
    for (const [path, own] of native) addNative(host, app, 'GET', path, own);
    if (host.kind === 'koa') app.use(new KoaRouter().all('/api/users/:id', handler).routes());
    else app.all('/api/users/:id', handler);
    return start(host, app);
  }

  async function mismatchesOf(handler, line = '/api/users/1', sent = undefined, options = {}) {
    const found = [];
    const ask = await serve(handler, {
      observer: host.observe([user], { onMismatch: (each) => found.push(each) }),
      ...options,
    });
    await ask(line, sent);
    await ask('/');
    return found.map(({ side, status, issues }) => `${side} ${status} ${issues.map(({ name }) => name)}`);
  }

  const withTag = { 200: { body: User, headers: { 'x-tag': z.string() } } };
  const CSV = { headers: { 'content-type': 'text/csv' }, body: 'a' };

  test.each([
    ['a missing request header', { headers: { 'x-key': z.string() } }, { body: ADA }, ['request x-key']],
    ['a missing response header', { responses: withTag }, { body: ADA }, ['response x-tag']],
    ['a response header that is there', { responses: withTag }, { body: ADA, headers: { 'x-tag': 'a' } }, []],
    ['JSON where no body is declared', { responses: { 200: null } }, { body: ADA }, ['response ']],
    ['text of the declared type', { responses: { 200: media.text({ type: 'text/csv' }) } }, CSV, []],
    ['text of another type', { responses: { 200: media.text() } }, CSV, ['response content-type']],
    ['text where JSON is declared', { responses: { 200: User } }, CSV, ['response ']],
  ])('it reports rightly on %s', async (_about, declared, response, expected) => {
    const found = [];
    const onMismatch = ({ side, issues }) => found.push(`${side} ${issues.map(({ name }) => name)}`);
    const observer = host.observe([contract('user', '/users/<id>', { GET: declared })], { onMismatch });
    const ask = await serve(controller(host, response), { observer });
    await ask('/api/users/1');
    await ask('/');
    expect([observer.summary()[0].requests, found]).toEqual([1, expected]);
  });

  test.each([
    ['JSON', { body: { name: 1, hash: 'x' } }],
    ['a stream', { body: () => Readable.from(['a', 'b']) }],
    ['a file', { body: () => createReadStream(import.meta.filename) }],
    ['a redirect', { status: 302, headers: { location: '/' }, body: '' }],
    ['a 304', { status: 304 }],
    ['an error', { body: () => JSON.parse('{') }],
  ])('%s is the same with it and without', async (_about, response) => {
    vi.stubEnv('NODE_ENV', 'production');
    const observer = host.observe([user], { onMismatch() {} });
    const handler = controller(host, response);
    const apps = [await serve(handler, { compress: 'before' }), await serve(handler, { compress: 'before', observer })];
    vi.unstubAllEnvs();
    const requests = [['GET'], ['HEAD'], ['PUT', asJson({})]];
    for (const [method, sent] of requests) {
      const [plain, observed] = await Promise.all(
        apps.map(async (ask) => {
          const response = await fetch(`http://127.0.0.1:${ask.port}/api/users/1`, {
            method,
            redirect: 'manual',
            ...sent,
          });
          return [response.status, [...response.headers].filter(([name]) => name !== 'date'), await response.text()];
        }),
      );
      expect(observed, method).toEqual(plain);
    }
    expect(observer.summary().map(({ requests }) => requests)).toEqual([2, 1]);
  });

  test.each([
    ['nothing', { body: { ...ADA, since: new Date(0) } }, []],
    ['a leaked field', { body: { ...ADA, hash: 'x' } }, ['response 200 hash']],
    ['a field that toJSON leaks', { body: { toJSON: () => ({ ...ADA, hash: 'x' }) } }, ['response 200 hash']],
    [
      'an invalid body',
      { body: JSON.stringify({ name: 1 }), headers: { 'content-type': 'application/json' } },
      ['response 200 name'],
    ],
    ['a body that is not JSON', { body: 'Ada' }, ['response 200 ']],
    ['an undeclared status', { status: 418, body: ADA }, ['response 418 status']],
    ['nothing for a body over 1 MiB', { body: { hash: 'x'.repeat(2 ** 20) } }, []],
  ])('reports %s', async (_about, response, expected) => {
    expect(await mismatchesOf(controller(host, response))).toEqual(expected);
  });

  test.each(['before', 'after'])('sees the body with compression %s it', async (compress) => {
    const found = [];
    const observer = host.observe([user], { onMismatch: ({ issues }) => found.push(issues[0].name) });
    const { port } = await serve(controller(host, { body: { ...ADA, hash: 'x' } }), { observer, compress });
    const response = await fetch(`http://127.0.0.1:${port}/api/users/1`, GZIP);
    await response.text();
    await vi.waitFor(() => expect([response.headers.get('content-encoding'), found]).toEqual(['gzip', ['hash']]));
  });

  test.each([
    ['/api/users/abc', undefined, 'id'],
    ['/api/users/1?page=x', undefined, 'page'],
    ['/api/USERS/1?page=x', undefined, 'page'],
    ['PUT /api/users/1', asJson({ name: 1 }), 'name'],
    ['PUT /api/users/1', asJson({ ...ADA, role: 'admin' }), 'role'],
  ])('reports that the app accepted %s, case %#', async (line, sent, name) => {
    expect(await mismatchesOf(controller(host, { body: ADA }), line, sent)).toEqual([`request 200 ${name}`]);
  });

  test('does not report a request that the app rejected too', async () => {
    expect(await mismatchesOf(controller(host, { status: 404, body: '' }), '/api/users/abc')).toEqual([]);
  });

  test('does not take another native route for a contract', async () => {
    const native = [['/api/users/me', controller(host, { body: 'Me' })]];
    expect(await mismatchesOf(controller(host, {}), '/api/users/me', undefined, { native })).toEqual([]);
  });

  test('validates the body as it arrived, and not as the controller left it', async () => {
    const respond = controller(host, { body: ADA });
    const handler = (request, response) => delete host.bodyOf(request).name && respond(request, response);
    expect(await mismatchesOf(handler, 'PUT /api/users/1', asJson(ADA))).toEqual([]);
  });

  test('logs each mismatch once, with names and no values, and counts them', async () => {
    const warnings = captureConsole('warn');
    const observer = host.observe([user]);
    const ask = await serve(controller(host, { body: { ...ADA, hash: 'secret' } }), { observer });
    for (const line of ['/api/users/1', '/api/users/2', '/']) await ask(line);
    expect(warnings).toEqual([expect.stringMatching(/GET of "user" .* 200 .*: hash would be stripped\.$/)]);
    expect(observer.summary()).toEqual([
      { name: 'user', method: 'GET', requests: 2, mismatches: 2, unseenStatuses: [404] },
      { name: 'user', method: 'PUT', requests: 0, mismatches: 0, unseenStatuses: [200] },
    ]);
  });

  test('its log is bounded, whatever keys clients send', async () => {
    const warnings = captureConsole('warn');
    const ask = await serve(controller(host, { body: ADA }), { observer: host.observe([user]) });
    for (let n = 0; n < 120; n++) await ask('PUT /api/users/1', asJson({ ...ADA, [`key${n}`]: 1 }));
    expect(warnings).toHaveLength(100);
  });

  test('what onMismatch throws is logged', async () => {
    const errors = captureConsole('error');
    const observer = host.observe([user], { onMismatch: () => Promise.reject(new Error('No tracker')) });
    expect((await (await serve(controller(host, { body: {} }), { observer }))('/api/users/1')).status).toBe(200);
    await vi.waitFor(() => expect(errors).toEqual([expect.stringContaining('No tracker')]));
  });
});

test.each(fastifyHosts)("on $name a field that the route's own schema strips is no leak", async (host) => {
  const onMismatch = vi.fn();
  const observer = host.observe([user], { onMismatch });
  const app = appOf(host);
  addRouter(host, app, observer);
  const properties = { name: { type: 'string' }, since: { type: 'string', format: 'date-time' } };
  app.get('/users/:id', { schema: { response: { 200: { type: 'object', properties } } } }, () => ({
    ...ADA,
    since: new Date(),
    hash: 'x',
  }));
  await (await start(host, app))('/users/1');
  expect([observer.summary()[0].requests, onMismatch.mock.calls]).toEqual([1, []]);
});
