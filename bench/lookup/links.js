// Times one contender on links by name, to every route of GitHub's table that has three parameters.
import assert from 'node:assert/strict';
import { namesIn, TABLES, withColons } from '../tables.js';
import { serveTurns } from './rounds.js';

const { routes } = TABLES.github();
const linked = routes.filter(({ pattern }) => namesIn(pattern).length === 3);

const CONTENDERS = {
  async routype() {
    const { createRouter, route } = await import('@routype/core');
    return createRouter(routes.map(({ name, method, pattern }) => route(name, pattern, { [method]: name }))).href;
  },

  async 'path-to-regexp'() {
    const { compile } = await import('path-to-regexp');
    const writers = new Map(routes.map(({ name, pattern }) => [name, compile(withColons(pattern))]));
    return (name, params) => writers.get(name)(params);
  },
};

const href = await CONTENDERS[process.argv[2]]();
for (const { name, params, target } of linked) assert.equal(href(name, params), target);

let next = 0;
serveTurns(href, (size) => {
  const round = Array.from({ length: size }, () => linked[(next++ * 389) % linked.length]);
  return [round.map(({ name }) => name), round.map(({ params }) => params)];
});
