// Checks what docs/migrating.md says of other routers against the real ones.
import { createServer } from 'node:http';
import { runInThisContext } from 'node:vm';
import Router from '@koa/router';
import { createParser } from '@routype/core';
import { group, typedRouter } from '@routype/koa';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { expect, test } from 'vitest';
import { listen } from '../support/http.js';
import { pages } from '../support/samples.js';

const paramsIn = ({ status, json }) => (status === 200 ? json : status);
const served = async (app, path) => paramsIn(await (await listen(createServer(app)))(path));
const onExpress = (express) => (pattern, path) =>
  served(
    express().get(pattern, (req, res) => res.json(req.params)),
    path,
  );
const showParams = (ctx) => {
  ctx.body = ctx.params;
};

/** By heading: the `params` that a pattern gives for a path, or else the status. */
const ROUTERS = {
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  '@koa/router': (pattern, path) =>
    served(new Koa().use(new Router().get(pattern, showParams).routes()).callback(), path),
  async Fastify(pattern, path) {
    const answer = await Fastify()
      .get(pattern, (request) => request.params)
      .inject(path);
    return paramsIn({ status: answer.statusCode, json: answer.json() });
  },
  async Hono(pattern, path) {
    const answer = await new Hono().get(pattern, (c) => c.json(c.req.param())).request(path);
    return answer.ok ? answer.json() : answer.status;
  },
};

const { text } = pages.find(({ path }) => path === 'docs/migrating.md');

const rows = text.split(/^## /m).flatMap((section) =>
  (section.match(/^\| `.+/gm) ?? []).map((line) => {
    const cells = line.slice(2, -2).split(' | ');
    const [theirs, ours, path, ...given] = cells.map((cell) => cell.replaceAll('`', '').replaceAll('\\|', '|'));
    const [theyGive, weGive] = given.map((value) => runInThisContext(`(${value})`));
    return { router: section.split('\n')[0], theirs, ours, path, theyGive, weGive };
  }),
);

test('every router has rows', () => {
  expect([...new Set(rows.map(({ router }) => router))]).toEqual(Object.keys(ROUTERS));
});

test.each(rows)('$router: $theirs and $ours for $path', async ({ router, theirs, ours, path, theyGive, weGive }) => {
  const { route } = createParser({ onWarning: expect.fail });
  expect(await ROUTERS[router](theirs, path)).toEqual(theyGive);
  expect(route('ours', ours).match(path)?.params ?? 404).toEqual(weGive);
});

test("@koa/router's names, prefix, guards and 405 have the twins that are listed", async () => {
  const guard = (ctx, next) => (ctx.query.closed ? ctx.throw(403) : next());
  const theirs = new Router({ prefix: '/v1' }).use(guard).get('user', '/users/:id', showParams);
  const ours = typedRouter(
    group('/v1', { use: [guard] }, ({ route }) => [route('user', '/users/:id', { GET: showParams })]),
  );
  expect([theirs.url('user', { id: '7' }), ours.href('user', { id: '7' })]).toEqual(['/v1/users/7', '/v1/users/7']);

  for (const app of [new Koa().use(theirs.routes()).use(theirs.allowedMethods()), new Koa().use(ours)]) {
    const ask = await listen(createServer(app.callback()));
    const answers = [await ask('/v1/users/7'), await ask('/v1/users/7?closed=1'), await ask('PUT /v1/users/7')];
    expect(answers.map(paramsIn)).toEqual([{ id: '7' }, 403, 405]);
  }
});
