// Times one contender on links by name, to every route of GitHub's table that has three parameters.
// The second is a value that needs escaping, and the third an `int`.
import assert from 'node:assert/strict';
import { namesIn, TABLES, withColons } from '../tables.js';
import { serveTurns } from './rounds.js';

const { routes } = TABLES.github();
const linked = routes
  .filter(({ pattern }) => namesIn(pattern).length === 3)
  .map(({ name, pattern }, id) => {
    const [first, second, third] = namesIn(pattern);
    const params = { [first]: 'octocat', [second]: 'hello world', [third]: id };
    return { name, params, third, target: pattern.replace(/\{(.+?)\}/g, (_, key) => encodeURIComponent(params[key])) };
  });
const intOf = new Map(linked.map(({ name, third }) => [name, third]));

const CONTENDERS = {
  async routype() {
    const { createRouter, route } = await import('@routype/core');
    const typed = (name, pattern) => pattern.replace(`{${intOf.get(name)}}`, `{${intOf.get(name)}:int}`);
    return createRouter(
      routes.map(({ name, method, pattern }) => route(name, typed(name, pattern), { [method]: name })),
    ).href;
  },

  async 'path-to-regexp'() {
    const { compile } = await import('path-to-regexp');
    const writers = new Map(routes.map(({ name, pattern }) => [name, compile(withColons(pattern))]));
    return (name, params) => writers.get(name)(params);
  },
};

// path-to-regexp takes only strings, so it gets the number as one, at no cost.
if (process.argv[2] !== 'routype') for (const { params, third } of linked) params[third] = String(params[third]);

const href = await CONTENDERS[process.argv[2]]();
for (const { name, params, target } of linked) assert.equal(href(name, params), target);

let next = 0;
serveTurns(href, (size) => {
  const round = Array.from({ length: size }, () => linked[(next++ * 389) % linked.length]);
  return [round.map(({ name }) => name), round.map(({ params }) => params)];
});
