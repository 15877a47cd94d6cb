import { contract } from '@routype/core';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { hosts } from '../support/hosts.js';

const User = z.object({ name: z.string(), since: z.date().optional() });

async function answerTo(host, responses, GET, { options, setUp, line = '/' } = {}) {
  const route = host.handle(contract('user', '/', { GET: { responses } }), { GET });
  return (await host.serve(host.typedRouter([route], options), { setUp }))(line);
}

describe.each(hosts)('$name', (host) => {
  test.each([
    ['Zod', z.object({ name: z.string() })],
    ['Valibot', v.objectAsync({ name: v.string() })],
    ['ArkType', type({ name: 'string', '+': 'delete' })],
  ])("what is sent is %s's output", async (_name, schema) => {
    const answer = await answerTo(host, { 201: schema }, async () => ({
      status: 201,
      body: { name: 'Ada', hash: 'x' },
      headers: { 'X-Count': 1, 'X-None': undefined },
    }));
    expect(answer).toMatchObject({
      status: 201,
      text: '{"name":"Ada"}',
      headers: { 'x-count': '1', 'content-type': 'application/json; charset=utf-8' },
    });
    expect(answer.headers).not.toHaveProperty('x-none');
  });

  test.each(['<b>', '', 0, false, null, [], new Date(0)])('the body %o is JSON', async (body) => {
    const { status, headers, text } = await answerTo(host, { 200: z.unknown() }, () => ({ status: 200, body }));
    expect([status, headers['content-type'], text]).toEqual([
      200,
      'application/json; charset=utf-8',
      JSON.stringify(body),
    ]);
  });

  test.each([200, 202, 204, 304, 404])(
    'a %i that is declared null has no body, whatever is returned',
    async (status) => {
      const answer = await answerTo(host, { [status]: null }, () => ({ status, body: 'secret' }));
      expect([answer.status, answer.text, answer.headers['content-type']]).toEqual([status, '', undefined]);
    },
  );

  test.each([
    ['a wrong body', { status: 200, body: { name: ['secret'] }, headers: { 'x-secret': '1' } }, 'refuses, at name'],
    ['an undeclared status', { status: 201, body: { name: 'secret' } }, 'the status 201'],
    ['a bare body', { name: 'secret' }, 'must return { status, body }'],
    ['nothing', undefined, 'returned nothing'],
  ])("%s goes to the host's error handling, and none of it is sent", async (_about, returned, words) => {
    for (const handler of [() => returned, async () => returned]) {
      const answer = await answerTo(host, { 200: User }, handler);
      expect([answer.status, answer.json]).toEqual([500, { route: 'user', error: expect.stringContaining(words) }]);
      expect(JSON.stringify(answer)).not.toContain('secret');
    }
  });

  test('validateResponses: false sends the body as it is', async () => {
    const options = { validateResponses: false };
    expect((await answerTo(host, { 200: User }, () => ({ status: 200, body: { name: 1 } }), { options })).json).toEqual(
      { name: 1 },
    );
    expect((await answerTo(host, { 200: User }, () => {}, { options })).status).toBe(500);
  });

  test("a handler may answer in the host's way and return nothing, even while hooks hold the answer up", async () => {
    const setUp = (app) => app.addHook?.('onSend', () => new Promise((resolve) => setImmediate(resolve)));
    expect(
      (await answerTo(host, { 200: User }, async (...given) => host.refuse(410, ...given), { setUp })).status,
    ).toBe(410);
  });

  test('headers may be a Headers', async () => {
    const answer = await answerTo(host, { 204: null }, () => ({ status: 204, headers: new Headers({ ETag: 'a' }) }));
    expect(answer.headers.etag).toBe('a');
  });

  test('HEAD is served by GET', async () => {
    const answer = await answerTo(host, { 200: User }, () => ({ status: 200, body: { name: 'Ada', hash: 'x' } }), {
      line: 'HEAD /',
    });
    expect(answer).toMatchObject({ status: 200, text: '', headers: { 'content-length': '14' } });
  });

  test("middleware that edits a native route's answer edits this one, and its cookie stays", async () => {
    const setUp = {
      express: (app) =>
        app.use((_req, res, next) => {
          const { json } = res.cookie('a', '1', { path: '' });
          res.json = (data) => json.call(res, { data });
          next();
        }),
      koa: (app) =>
        app.use(async (ctx, next) => {
          ctx.set('Set-Cookie', 'a=1');
          await next();
          ctx.body = { data: ctx.body };
        }),
      fastify: (app) =>
        app
          .addHook('onRequest', async (_request, reply) => void reply.header('Set-Cookie', 'a=1'))
          .addHook('preSerialization', async (_request, _reply, data) => ({ data })),
    }[host.kind];
    const answer = await answerTo(
      host,
      { 200: User },
      () => ({ status: 200, body: { name: 'Ada' }, headers: { 'Set-Cookie': ['b=2'] } }),
      { setUp },
    );
    expect([answer.json, answer.headers['set-cookie']]).toEqual([{ data: { name: 'Ada' } }, ['a=1', 'b=2']]);
  });
});
