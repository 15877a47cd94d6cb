import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { inTurns, startWorker, typicalOf } from '../turns.js';

const WORKER = new URL('../http/worker.js', import.meta.url);
const SERVERS = new URL('servers.js', import.meta.url).href;

async function formOf(size) {
  const form = new FormData();
  form.set('title', 'Emma');
  form.set('file', new Blob([randomBytes(size)]));
  const encoded = new Response(form);
  return { size, headers: encoded.headers, body: Buffer.from(await encoded.arrayBuffer()) };
}

async function post({ first }, { size, ...request }) {
  assert.equal(await (await fetch(`http://127.0.0.1:${first.port}`, { method: 'POST', ...request })).json(), size + 4);
}

/** The server's milliseconds for one upload, by contender. */
async function timeUploads(entries) {
  const workers = {};
  try {
    for (const [name, kind] of entries) workers[name] = await startWorker(WORKER, [SERVERS, 'express', kind]);
    return await inTurns(Object.keys(workers), 9, async (name) => {
      const [, , form, count] = entries.find(([own]) => own === name);
      const before = await workers[name].ask('time');
      for (let left = count * 3; left > 0; left--) await post(workers[name], form);
      return ((await workers[name].ask('time')) - before) / 3000;
    });
  } finally {
    for (const worker of Object.values(workers)) worker.stop();
  }
}

/** The kB that a new process allocates for one upload. Its heap is large enough that nothing is collected meanwhile. */
async function memoryFor(form) {
  const flags = ['--expose-gc', '--min-semi-space-size=128', '--max-semi-space-size=128'];
  const worker = await startWorker(WORKER, [SERVERS, 'express', 'routype'], flags);
  try {
    await post(worker, await formOf(1000));
    const before = await worker.ask('collect');
    await post(worker, form);
    return ((await worker.ask('memory')) - before) / 1000;
  } finally {
    worker.stop();
  }
}

export async function measureUploads() {
  const [small, large] = [await formOf(1_000_000), await formOf(10_000_000)];
  const entries = [
    ['routype', 'routype', large, 1],
    ['multer', 'multer', large, 1],
    ['routype, to disk', 'routype, to disk', large, 1],
    ['multer, to disk', 'multer, to disk', large, 1],
    ['ten of 1 MB', 'routype', small, 10],
  ];
  const allocated = await inTurns(['small', 'large'], 5, (size) => memoryFor({ small, large }[size]));
  return {
    time: await typicalOf(
      () => timeUploads(entries),
      (multer) => multer,
    ),
    memory: { routype: allocated.large, 'ten of 1 MB': 10 * allocated.small },
  };
}
