import { NEWEST_LTS, nodePath } from '../nodes.js';
import { inTurns, startWorker, typicalOf } from '../turns.js';
import { connectTo } from './client.js';

const WORKER = new URL('worker.js', import.meta.url);

const REQUESTS_PER_TURN = 600;

/** Requests for each second of the server's processor time, so that a slow client cannot hide a difference. */
async function turn({ ask, client }) {
  const before = await ask('time');
  await client.send(REQUESTS_PER_TURN);
  return (REQUESTS_PER_TURN * 1e6) / ((await ask('time')) - before);
}

async function contest(servers, host, kinds, requests, check, { node = NEWEST_LTS, variant = '' }) {
  const workers = new Map();
  try {
    for (const kind of kinds) {
      const worker = await startWorker(WORKER, [servers, host, kind, variant], [], nodePath(node));
      workers.set(kind, worker);
      await check(`http://127.0.0.1:${worker.first.port}`, kind);
      worker.client = await connectTo(worker.first.port, requests);
    }
    const play = (turns) => inTurns(kinds, turns, (kind) => turn(workers.get(kind)));
    await play(40); // V8 needs about 24,000 requests to settle.
    return await play(41);
  } finally {
    for (const worker of workers.values()) {
      worker.client?.close();
      worker.stop();
    }
  }
}

/**
 * Requests a second, for each kind of server on one framework. `servers` is the URL of their module. The first kind is
 * ours, and the second its rival. `check(origin, kind)` first makes sure that each answers rightly.
 */
export const measureServers = (servers, host, kinds, requests, check, options = {}) =>
  typicalOf(
    () => contest(servers, host, kinds, requests, check, options),
    (rival) => rival,
    options.runs ?? 3,
  );
