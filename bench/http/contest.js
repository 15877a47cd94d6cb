import assert from 'node:assert/strict';
import autocannon from 'autocannon';
import { inTurns, startWorker, typicalOf } from '../turns.js';

const WORKER = new URL('worker.js', import.meta.url);
const CONNECTIONS = 4;

/** Requests for each second of the server's processor time, so that a slow client cannot hide a difference. */
async function turn({ first, ask }, requests) {
  // A request with `expected` must get that body. Each connection goes through the requests in order.
  const bodies = requests.map(({ expected }) => expected);
  let wrong = 0;
  function setupClient(client) {
    let index = 0;
    let body = '';
    if (!bodies[0]) return;
    client.on('body', (chunk) => {
      body += chunk;
    });
    client.on('response', () => {
      if (body !== bodies[index++ % bodies.length]) wrong++;
      body = '';
    });
  }
  const before = await ask('time');
  const { errors, non2xx, ...result } = await autocannon({
    url: `http://127.0.0.1:${first.port}`,
    connections: CONNECTIONS,
    // This keeps both ends busy. Waking an idle one costs more than the differences that are sought.
    pipelining: 8,
    amount: CONNECTIONS * Math.max(600, requests.length),
    sampleInt: 20,
    setupClient,
    requests: structuredClone(requests),
  });
  assert.deepEqual({ errors, non2xx, wrong }, { errors: 0, non2xx: 0, wrong: 0 });
  return (result['2xx'] * 1e6) / ((await ask('time')) - before);
}

async function contest(servers, host, kinds, requests, check) {
  const workers = new Map();
  try {
    for (const kind of kinds) {
      const worker = await startWorker(WORKER, [servers, host, kind]);
      workers.set(kind, worker);
      await check(`http://127.0.0.1:${worker.first.port}`, kind);
    }
    const play = (turns) => inTurns(kinds, turns, (kind) => turn(workers.get(kind), requests));
    await play(16); // V8 needs about 40,000 requests to settle.
    return await play(11);
  } finally {
    for (const worker of workers.values()) worker.stop();
  }
}

/**
 * Requests a second, for each kind of server on one framework. `servers` is the URL of their module. The first kind is
 * ours, and the second its rival. `check(origin, kind)` first makes sure that each answers rightly.
 */
export const measureServers = (servers, host, kinds, requests, check) =>
  typicalOf(
    () => contest(servers, host, kinds, requests, check),
    (rival) => rival,
    3,
  );
