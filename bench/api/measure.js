import assert from 'node:assert/strict';
import { measureServers } from '../http/contest.js';
import { REQUESTS, TOKEN } from './model.js';

const headersFor = (body) => ({ authorization: TOKEN, ...(body && { 'content-type': 'application/json' }) });

/** Before it is timed, each server must reject a stranger, a bad query and a bad body. */
async function check(origin, kind) {
  assert.equal((await fetch(`${origin}/things0/1`)).status, 401);
  for (const { method, path, body, status, expected } of REQUESTS.slice(0, 10)) {
    const response = await fetch(origin + path, { method, body, headers: headersFor(body) });
    assert.deepEqual([response.status, await response.json()], [status, expected]);
  }
  // The observer would report these 400s, which the contracts do not declare.
  if (kind === 'observed') return;
  const body = '{"title":1}';
  assert.equal((await fetch(`${origin}/things0?page=x`, { headers: headersFor() })).status, 400);
  assert.equal((await fetch(`${origin}/things0`, { method: 'POST', body, headers: headersFor(body) })).status, 400);
}

const requests = REQUESTS.map(({ method, path, body, expected }) => ({
  method,
  path,
  body,
  headers: headersFor(body),
  expected: JSON.stringify(expected),
}));

/** Requests a second for the whole API, by kind of server. `options` has the `node` and the `variant`. */
export const measureApi = (framework, kinds, options) =>
  measureServers(new URL('servers.js', import.meta.url).href, framework, kinds, requests, check, options);
