import assert from 'node:assert/strict';
import { TABLES } from '../tables.js';
import { measureServers } from './contest.js';
import { NO_NAME } from './servers.js';

// Neighbours in the table share a path. This stride sets them far apart.
const { routes } = TABLES.github();
const requests = routes
  .map((route, index) => ({ ...route, place: (index * 389) % 1021 }))
  .sort((a, b) => a.place - b.place);

/** Every server gets these requests, so that all are warmed alike. */
async function check(origin, kind) {
  for (const { method, target, name } of requests) {
    const answer = await (await fetch(origin + target, { method })).json();
    assert.deepEqual(answer, { name: kind === 'no routing' ? NO_NAME : name }, target);
  }
}

export const measureHttp = (host, kinds, options) =>
  measureServers(
    new URL('servers.js', import.meta.url).href,
    host,
    kinds,
    requests.map(({ method, target }) => ({ method, path: target })),
    check,
    options,
  );
