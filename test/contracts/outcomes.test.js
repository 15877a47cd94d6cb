// Each kind of step, with each thing that it may do and each kind of value that it may return, now or later.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { contract } from '@routype/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { captureConsole } from '../support/contracts.js';
import { hosts } from '../support/hosts.js';

const VALUES = {
  nothing: () => undefined,
  'a string': () => 'No',
  fields: () => ({ user: 'ada' }),
  'an error': () => new Error('No'),
  'a refusal': () => ({ status: 403 }),
  'a misshapen refusal': () => ({ status: 429, message: 'No' }),
  'a success': () => ({ status: 200, body: { id: 2, hash: 'secret' } }),
};

/** What a step can do on each framework, given the arguments that it is called with. */
const ACTIONS = {
  express: {
    responds: (_req, res) => res.status(401).json({ id: 1, hash: 'secret' }),
    'sets a status': (_req, res) => res.status(401),
    'passes on': (_req, _res, next) => next(),
  },
  koa: {
    responds: (ctx) => Object.assign(ctx, { status: 401, body: { id: 1, hash: 'secret' } }),
    'sets a status': (ctx) => Object.assign(ctx, { status: 401 }),
    'passes on': (_ctx, next) => next(),
  },
  fastify: {
    responds: (_request, reply) => reply.code(401).send({ id: 1, hash: 'secret' }),
    'sets a status': (_request, reply) => reply.code(401),
    'passes on': (_request, _reply, done) => done(),
  },
};

const EFFECTS = ['responds', 'sets a status', 'passes on', 'does nothing', 'throws'];

/** The status on every framework, or `undefined` where the step is left to finish in the framework's own way. */
function expectedStatus(kind, effect, value, framework) {
  if (effect === 'throws') return 500;
  if (effect === 'passes on') return kind === 'guard' || kind === 'middleware' ? 200 : undefined;
  const isResponse = value === 'a refusal' || value === 'a success';
  // Koa has sent nothing yet, so a response that its handler returns replaces the one that it has set.
  const isReplaced = framework === 'koa' && kind === 'handler' && (isResponse || value === 'a misshapen refusal');
  if (effect === 'responds' && !isReplaced) return 401;
  if (value === 'a refusal') return 403;
  if (value === 'an error' || value === 'a misshapen refusal') return 500;
  if (kind === 'handler' && value === 'a success') return 200;
  // On Koa a status alone is a response.
  if (effect === 'sets a status' && framework === 'koa') {
    if (kind === 'handler') return value === 'nothing' ? 401 : 500;
    return value === 'a success' ? 500 : 401;
  }
  if (kind === 'handler') return 500;
  // These are fields, and only Koa's `ctx.state` has room for one that is named `body`.
  const areFields = value === 'fields' || (value === 'a success' && framework === 'koa');
  if (kind === 'context') return effect === 'does nothing' && areFields ? 200 : 500;
  return effect === 'sets a status' && (value === 'fields' || value === 'a success') ? 500 : undefined;
}

const Row = z.object({ id: z.number() });

describe.each(hosts)('$name', (host) => {
  function makeStep(effect, value, isLater) {
    function act(args) {
      if (effect === 'throws') throw new Error('No');
      ACTIONS[host.kind][effect]?.(...args);
      return VALUES[value]();
    }
    return (...args) => (isLater ? nextTurn().then(() => act(args)) : act(args));
  }

  /** Serves each step at a path of its own. The function that asks one also tells how often the handler ran. */
  async function serveSteps(kind, steps) {
    const runs = steps.map(() => 0);
    const routes = steps.map((step, index) => {
      const one = contract(`r${index}`, `/${index}`, { GET: { responses: { 200: Row, 401: Row, 403: null } } });
      const handler = () => ({ status: 200, body: { id: ++runs[index] } });
      const GET = { handler: step, middleware: host.withGuards([step], handler) }[kind] ?? handler;
      const options = { guard: { use: [step] }, context: { context: step } }[kind] ?? {};
      return host.group('/', options, () => [host.handle(one, { GET })]);
    });
    const ask = await host.serve(host.typedRouter(routes));
    return async (index) => ({ ...(await ask(`/${index}`)), runs: runs[index] });
  }

  describe.each(['guard', 'middleware', 'context', 'handler'])('a %s', (kind) => {
    const casesOf = (effect) =>
      Object.keys(VALUES).flatMap((value) => {
        const status = expectedStatus(kind, effect, value, host.kind);
        return status ? [false, true].map((isLater) => ({ value, isLater, status })) : [];
      });

    test.each(EFFECTS.filter((effect) => casesOf(effect).length > 0))('that %s', async (effect) => {
      const cases = casesOf(effect);
      const ask = await serveSteps(
        kind,
        cases.map(({ value, isLater }) => makeStep(effect, value, isLater)),
      );
      for (const [index, { value, isLater, status }] of cases.entries()) {
        const about = `and returns ${value} ${isLater ? 'later' : 'at once'}`;
        const response = await ask(index);
        expect(response.status, about).toBe(status);
        expect(response.runs, about).toBe(status === 200 && kind !== 'handler' ? 1 : 0);
        if (kind === 'handler') expect(response.text, about).not.toContain('secret');
      }
    });

    // Koa has no way to respond from a callback.
    test.skipIf(host.kind === 'koa')('that responds from a timer ends no process, whatever it returns', async () => {
      captureConsole('warn');
      const timers = [];
      const steps = Object.values(VALUES).map((make) => (...args) => {
        timers.push(nextTurn().then(() => void ACTIONS[host.kind].responds(...args)));
        return make();
      });
      const ask = await serveSteps(kind, steps);
      for (const index of steps.keys()) await ask(index);
      expect(await Promise.all(timers)).toHaveLength(steps.length);
    });
  });

  describe.each(['guard', 'middleware'])('a %s', (kind) => {
    const { responds, 'sets a status': setStatus, 'passes on': passOn } = ACTIONS[host.kind];

    test.each([
      ['responds', responds],
      ['sets a 401', setStatus],
    ])('that %s, and lacks a return before next(), stops the request', async (_about, refuse) => {
      const ask = await serveSteps(kind, [(...args) => refuse(...args) && passOn(...args)]);
      expect(await ask(0)).toMatchObject({ status: 401, runs: 0 });
    });

    test('that calls next twice runs the handler once', async () => {
      const ask = await serveSteps(kind, [(...args) => void [passOn(...args), passOn(...args)]]);
      expect(await ask(0)).toMatchObject({ status: 200, runs: 1 });
    });
  });

  test('a second next() does not skip the login that follows', async () => {
    const { responds, 'passes on': passOn } = ACTIONS[host.kind];
    const use = [
      (...args) => void [passOn(...args), passOn(...args)],
      (...args) => nextTurn().then(() => void responds(...args)),
    ];
    let runs = 0;
    const routes = host.group('/', { use }, ({ route }) => [route('a', '/', { GET: host.answer(() => [runs++]) })]);
    const ask = await host.serve(host.typedRouter(routes));
    expect([(await ask('/')).status, runs]).toEqual([401, 0]);
  });

  test('a 404 may be set in front of the handler that renders it', async () => {
    const setMissing = {
      express: (_req, res, next) => res.status(404) && next(),
      koa: (ctx, next) => Object.assign(ctx, { status: 404 }) && next(),
      fastify: async (_request, reply) => void reply.code(404),
    }[host.kind];
    const route = host.route('a', '/', {
      GET: host.withGuards(
        [setMissing],
        host.answer(() => ['page']),
      ),
    });
    expect(await (await host.serve(host.typedRouter([route])))('/')).toMatchObject({ status: 404, json: ['page'] });
  });
});
