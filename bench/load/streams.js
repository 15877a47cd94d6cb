// A download of 1 GB, a million events to a slow client, and 1,000 open streams. Memory must stay flat.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { startWorker } from '../turns.js';

/** Far below what buffering would take: a million events are 27 MB on the wire. */
const MAX_GROWTH = 8_000_000;

const open = (port, path) =>
  new Promise((resolve, reject) => get({ host: '127.0.0.1', port, path, agent: false }, resolve).on('error', reject));

async function download(port, chunks) {
  let size = 0;
  for await (const chunk of await open(port, `/download/${chunks}`)) size += chunk.length;
  assert.equal(size, chunks * 100_000);
}

/** Reads nothing at first, so that the server must hold back, and then checks that every event came in order. */
async function readSlowly(port, count, pause) {
  const response = await open(port, `/events/${count}`);
  await setTimeout(pause);
  let [rest, seen] = ['', 0];
  for await (const chunk of response) {
    const events = (rest + chunk).split('\n\n');
    rest = events.pop();
    for (const event of events) if (event !== ':') assert.equal(event, `event: tick\ndata: ${++seen}`);
  }
  assert.equal(seen, count);
}

async function openAndLeave({ first: port, ask }, count) {
  const responses = [];
  while (responses.length < count) {
    const response = await open(port, '/idle');
    await once(response, 'data');
    responses.push(response);
  }
  assert.equal((await ask('state')).openSources, count);
  for (const response of responses) response.destroy();
  for (let tries = 0; tries < 100 && (await ask('state')).openSources > 0; tries++) await setTimeout(100);
  assert.equal((await ask('state')).openSources, 0, 'Some streams were left open.');
}

/** The bytes by which live memory grew, at most, during each of the three. */
export async function measureStreams(framework) {
  const worker = await startWorker(new URL('streams-worker.js', import.meta.url), [framework], ['--expose-gc']);
  async function growthDuring(work) {
    const { live: before } = await worker.ask('state');
    await work();
    const { peak, live } = await worker.ask('state');
    const growth = Math.max(peak, live, before) - before;
    assert(growth < MAX_GROWTH, `Memory on ${framework} grew by ${growth} bytes.`);
    return growth;
  }
  try {
    await download(worker.first, 100);
    await readSlowly(worker.first, 10_000, 0);
    return [
      await growthDuring(() => download(worker.first, 10_000)),
      await growthDuring(() => readSlowly(worker.first, 1_000_000, 5000)),
      await growthDuring(() => openAndLeave(worker, 1000)),
    ];
  } finally {
    worker.stop();
  }
}
