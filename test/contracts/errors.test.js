import { contract, problem } from '@routype/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { serveOne } from '../support/contracts.js';
import { hosts } from '../support/hosts.js';
import { asJson } from '../support/http.js';

const only = (key) => z.object({ [key]: z.number() });
const Message = z.object({ message: z.string() });

describe('contract.with', () => {
  const [A, B] = [only('a'), only('b')];
  const shared = contract.with({ headers: { 'X-A': A }, responses: { 401: A }, tags: ['a'], security: [{ a: [] }] });

  test("merges headers and responses by key, and a method's own wins", () => {
    const GET = { headers: { 'x-a': B }, responses: { 200: A, 401: B }, tags: ['b'] };
    expect(shared.with({ responses: { 403: A } })('a', '/', { GET }).methods.GET).toEqual({
      headers: { 'x-a': B },
      responses: { 200: A, 401: B, 403: A },
      tags: ['b'],
      security: [{ a: [] }],
    });
  });

  test.each([
    [{ body: A }, 'unknown field "body"'],
    [{ responses: { 401: undefined } }, 'the 401 response must be'],
    [{ responses: { '4xx': A } }, "'4XX'"],
    [{ headers: { 'x-a': undefined } }, 'the header "x-a"'],
    [{ headers: A }, 'maps each name'],
    [{ responses: { 201: { body: undefined } } }, 'the 201 response must be'],
    [{ responses: { 201: { body: A, header: {} } } }, 'Did you mean "headers"?'],
  ])('mistake %# is an error', (parts, words) => {
    expect(() => contract.with(parts)).toThrow(words);
  });
});

describe.each(hosts)('$name', (host) => {
  test("a method with no responses of its own stays in the framework's style", async () => {
    const get = await serveOne(
      host,
      {},
      host.answer(() => ({ a: 1 })),
      { define: contract.with({ responses: { 401: Message } }) },
    );
    expect(await get.call()).toMatchObject({ status: 200, body: { a: 1 } });
  });

  test.each([
    [404, { exact: 1 }],
    [409, { range: 1 }],
    [503, { other: 1 }],
    [302, { route: 'one', error: expect.stringContaining('status 302') }],
  ])('a %i is validated by the most exact key', async (status, expected) => {
    const responses = { 404: only('exact'), '4XX': only('range'), default: only('other') };
    const get = await serveOne(host, { responses }, () => ({ status, body: { exact: 1, range: 1, other: 1 } }));
    expect((await get()).json).toEqual(expected);
  });

  test("with problem declared, the client gets the router's issues", async () => {
    const { call } = await serveOne(host, { body: only('a'), responses: { 400: problem } }, () => {});
    expect(await call({ body: {} })).toMatchObject({ status: 400, body: { issues: [{ in: 'body', name: 'a' }] } });
  });

  test.each([400, '4XX', 'default'])("another schema for %s never gets the router's document", async (key) => {
    const { call } = await serveOne(host, { body: only('a'), responses: { [key]: Message.partial() } }, () => {});
    await expect(call({ body: {} })).rejects.toMatchObject({ name: 'ResponseError', status: 400 });
  });

  test('a handler may return a problem', async () => {
    const get = await serveOne(host, { responses: { 409: problem } }, () => ({
      status: 409,
      body: { title: 'Taken', status: 409, x: 1 },
    }));
    const { headers, json } = await get();
    expect(headers['content-type']).toContain('application/problem+json');
    expect(json).toEqual({ type: 'about:blank', title: 'Taken', status: 409, issues: [] });
  });

  describe('onError', () => {
    const declared = { responses: { 200: z.string(), 404: Message } };
    const fail = () => {
      throw new Error('Gone');
    };
    const ok = () => ({ status: 200, body: 'ok' });
    const onError = async (error) => ({ status: 404, body: { message: error.message, stack: 'x' } });

    test.each([
      ['a handler', fail],
      ['a rejection', async () => fail()],
      ["a method's middleware", host.withGuards([host.guard(fail)], ok)],
      ['a guard', ok, { use: [host.guard(fail)] }],
      ['a context', ok, { context: fail }],
    ])('turns the error of %s into a validated response', async (_about, handler, group) => {
      const get = await serveOne(host, declared, handler, { group, options: { onError } });
      expect(await get()).toMatchObject({ status: 404, text: '{"message":"Gone"}' });
    });

    test("sees a handler's invalid response", async () => {
      const get = await serveOne(host, declared, () => ({ status: 200, body: 1 }), { options: { onError } });
      expect((await get()).json.message).toContain('200 body');
    });

    test.each([
      ['nothing', () => {}, 500, { error: 'Gone' }],
      ['an undeclared status', () => ({ status: 418, body: { a: 1 } }), 418, { a: 1 }],
      ['an invalid response', () => ({ status: 404, body: {} }), 500, { error: expect.stringContaining('onError') }],
      ['a rejection', () => Promise.reject(new Error('Worse')), 500, { error: 'Worse' }],
    ])('that returns %s is called once', async (_about, returns, status, json) => {
      const onError = vi.fn(returns);
      expect(await (await serveOne(host, declared, fail, { options: { onError } }))()).toMatchObject({ status, json });
      expect(onError).toHaveBeenCalledOnce();
    });

    describe.each([
      ['a body', (schema) => ({ body: schema })],
      ['a header', (schema) => ({ headers: { 'x-a': schema } })],
    ])('with a schema for %s', (_part, declare) => {
      async function post(schema, options) {
        const operation = { ...declared, ...declare(schema) };
        const send = await serveOne(host, operation, ok, { method: 'POST', options: { onError, ...options } });
        const request = asJson({});
        return send({ ...request, headers: { ...request.headers, 'x-a': 'a' } });
      }
      const throwing = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

      test.each([
        ['throws', fail],
        ['rejects with', async () => fail()],
      ])('sees what it %s', async (_about, validate) => {
        expect(await post(throwing(validate))).toMatchObject({ status: 404, text: '{"message":"Gone"}' });
      });

      test("is not called for the router's own 4xx, even if badRequest throws", async () => {
        expect(await post(z.literal('b'), { badRequest: fail })).toMatchObject({
          status: 500,
          json: { error: 'Gone' },
        });
      });
    });

    test("is not called for the app's own middleware", async () => {
      const later = host.kind === 'fastify' ? {} : { native: [['GET', '/', fail]] };
      const setUp = (app) => app.addHook?.('preHandler', async () => fail());
      const router = host.typedRouter([host.route('a', '/', { GET: host.guard(() => {}) })], { onError });
      expect((await (await host.serve(router, { ...later, setUp }))('/')).json.error).toBe('Gone');
    });
  });
});
