import assert from 'node:assert/strict';
import autocannon from 'autocannon';
import { TABLES } from '../tables.js';
import { inTurns, startWorker, typicalOf } from '../turns.js';
import { NO_NAME } from './servers.js';

const WORKER = new URL('worker.js', import.meta.url);
const CONNECTIONS = 4;

// Neighbours in the table share a path. This stride sets them far apart.
const { routes } = TABLES.github();
const requests = routes
  .map((route, index) => ({ ...route, place: (index * 389) % 1021 }))
  .sort((a, b) => a.place - b.place);

/** Every server gets these requests, so that all are warmed alike. */
async function check(origin, routed) {
  for (const { method, target, name } of requests) {
    const answer = await (await fetch(origin + target, { method })).json();
    assert.deepEqual(answer, { name: routed ? name : NO_NAME }, target);
  }
}

/** Requests for each second of the server's processor time, so that a slow client cannot hide a difference. */
async function turn({ first, ask }) {
  const before = await ask('time');
  const { errors, non2xx, ...result } = await autocannon({
    url: `http://127.0.0.1:${first.port}`,
    connections: CONNECTIONS,
    // This keeps both ends busy. Waking an idle one costs more than the differences that are sought.
    pipelining: 8,
    amount: CONNECTIONS * requests.length,
    sampleInt: 20,
    requests: requests.map(({ method, target }) => ({ method, path: target })),
  });
  assert.deepEqual({ errors, non2xx }, { errors: 0, non2xx: 0 });
  return (result['2xx'] * 1e6) / ((await ask('time')) - before);
}

async function contest(host, kinds) {
  const workers = new Map();
  try {
    for (const kind of kinds) {
      const worker = await startWorker(WORKER, [host, kind]);
      workers.set(kind, worker);
      await check(`http://127.0.0.1:${worker.first.port}`, kind !== 'no routing');
    }
    const play = (turns) => inTurns(kinds, turns, (kind) => turn(workers.get(kind)));
    await play(5); // Warm-up.
    return await play(9);
  } finally {
    for (const worker of workers.values()) worker.stop();
  }
}

/** Requests a second, for each kind of server on one framework. The first kind is ours, and the second its rival. */
export const measureHttp = (host, kinds) =>
  typicalOf(
    () => contest(host, kinds),
    (rival) => rival,
  );
