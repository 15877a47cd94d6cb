import assert from 'node:assert/strict';
import { measureServers } from '../http/contest.js';
import { inTurns, startWorker } from '../turns.js';
import { orderOf } from './servers.js';

const SERVERS = new URL('servers.js', import.meta.url).href;

const requestFor = (order) => ({
  method: 'POST',
  path: '/shops/7/orders',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(order),
});

async function post(origin, order) {
  const { path, ...request } = requestFor(order);
  const answer = await fetch(origin + path, request);
  assert.deepEqual([answer.status, await answer.json()], [201, { ...order, shop: 7 }]);
}

/** Requests a second for a POST of 1 kB, by contract and by hand. */
export const measurePosts = (host) =>
  measureServers(SERVERS, host, ['routype', 'by hand'], [requestFor(orderOf(1000))], async (origin) => {
    await post(origin, orderOf(1000));
    const { path, ...request } = requestFor({});
    assert.equal((await fetch(origin + path, request)).status, 400);
  });

/** For a body of 100 kB and one of 1 MB: the server's milliseconds, and the kB that it allocates. */
export async function measureGrowth(host) {
  // Nothing is collected during a request, so the heap's growth is all that the request allocated.
  const flags = ['--expose-gc', '--min-semi-space-size=128', '--max-semi-space-size=128'];
  const { first, ask, stop } = await startWorker(
    new URL('../http/worker.js', import.meta.url),
    [SERVERS, host, 'routype'],
    flags,
  );
  const orders = { small: orderOf(100_000), large: orderOf(1_000_000) };
  async function costOf(size, what) {
    const before = await ask(what === 'memory' ? 'collect' : what);
    for (let count = what === 'time' ? 10 : 1; count > 0; count--)
      await post(`http://127.0.0.1:${first.port}`, orders[size]);
    return ((await ask(what)) - before) / (what === 'time' ? 10_000 : 1000);
  }
  try {
    const measure = (what) => inTurns(Object.keys(orders), 7, (size) => costOf(size, what));
    return { time: await measure('time'), memory: await measure('memory') };
  } finally {
    stop();
  }
}
