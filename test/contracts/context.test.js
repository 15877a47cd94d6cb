import { contract } from '@routype/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { hosts } from '../support/hosts.js';
import { asJson } from '../support/http.js';

describe.each(hosts)('$name', (host) => {
  const setUp = (app) => app.addHook?.('onSend', () => new Promise((resolve) => setImmediate(resolve)));

  test("runs after its group's guards, and its fields reach inner guards, contexts, contracts and plain routes", async () => {
    const seen = [];
    const note = (name) => host.guard((request) => void seen.push([name, host.stateOf(request).user]));
    const outer = { use: [note('outer')], context: async ({ params }) => ({ user: `member of ${params.org + 1}` }) };
    const inner = {
      use: [note('inner')],
      context: (request) => ({ context: host.stateOf(request).user.toUpperCase() }),
    };
    const routes = host.group('/<org:int>', outer, ({ group }) => [
      group('/', inner, ({ route, handle }) => [
        route('plain', '/plain', { GET: host.answer((request) => [host.stateOf(request).context]) }),
        handle(contract('me', '/<org:int>/me', { GET: { responses: { 200: z.string() } } }), {
          GET: (request) => ({ status: 200, body: host.stateOf(request).user }),
        }),
      ]),
    ]);
    const ask = await host.serve(host.typedRouter(routes));
    expect((await ask('/1/plain')).json).toEqual(['MEMBER OF 2']);
    expect(seen).toEqual([
      ['outer', undefined],
      ['inner', 'member of 2'],
    ]);
    expect((await ask('/2/me')).json).toBe('member of 3');
  });

  test.each([
    ['answers', (...given) => host.refuse(401, ...given), 401],
    ['answers later', async (...given) => host.refuse(await 401, ...given), 401],
    ['answers, and forgets to stop', (...given) => host.refuse(401, ...given) ?? { user: 'nobody' }, 401],
    ['throws', () => JSON.parse('{'), 500],
    ['rejects with nothing', () => Promise.reject(), 500],
    ['returns nothing', () => {}, 500],
    ['returns false', () => false, 500],
  ])('a context that %s stops the request before any check', async (_about, context, status) => {
    let runs = 0;
    const POST = host.answer(() => ({ runs: runs++ }));
    const routes = host.group('/', { context }, ({ handle }) => [
      handle(contract('a', '/?<n:int>', { POST: { body: z.number() } }), { POST }),
    ]);
    const ask = await host.serve(host.typedRouter(routes), { setUp });
    expect([(await ask('POST /?n=1', asJson(1))).status, (await ask('POST /?n=x', asJson('x'))).status, runs]).toEqual([
      status,
      status,
      0,
    ]);
  });

  test('is not asked about a preflight', async () => {
    const routes = host.group('/', { context: (...given) => host.refuse(401, ...given) }, ({ route }) => [
      route('a', '/a', { PUT() {} }),
    ]);
    expect((await (await host.serve(host.typedRouter(routes)))('OPTIONS /a')).status).toBe(204);
  });

  test('guards a native route, and gives it the fields', async () => {
    const routes = host.group('/', { context: () => ({ user: 'ada' }) }, ({ route }) => [route('me', '/me')]);
    const native = [['GET', '/me', host.answer((request) => [host.stateOf(request).user])]];
    expect((await (await host.serve(host.typedRouter(routes), { native }))('/me')).json).toEqual(['ada']);
  });
});
