// Two uploads of 200 MB at once, and 1,000 that are cut short. Memory must stay flat, and nothing may be left.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { startWorker } from '../turns.js';

const SIZE = 200_000_000;
const CHUNK = Buffer.alloc(100_000, 1);
const HEAD = '--b\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n';
const headers = { 'content-type': 'multipart/form-data; boundary=b' };

const open = (port) => request({ host: '127.0.0.1', port, method: 'POST', headers, agent: false });

async function upload(port) {
  const sent = open(port);
  const parts = [HEAD, ...Array(SIZE / CHUNK.length).fill(CHUNK), '\r\n--b--\r\n'];
  const [[response]] = await Promise.all([once(sent, 'response'), pipeline(parts, sent)]);
  assert.equal(Buffer.concat(await response.toArray()).toString(), String(SIZE));
}

async function until(isDone, failure) {
  for (let tries = 0; !(await isDone()); tries++) {
    assert(tries < 1000, failure);
    await setTimeout(10);
  }
}

/** The process's peak memory, in bytes. */
export async function measureUploads(framework) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'routype-load-'));
  const {
    first: port,
    ask,
    stop,
  } = await startWorker(new URL('uploads-worker.js', import.meta.url), [framework, folder]);
  const files = () => fs.globSync('*/*', { cwd: folder });
  const isClean = () => until(() => files().length === 0, `Files were left on ${framework}.`);
  try {
    await Promise.all([upload(port), upload(port)]);
    await isClean();
    const { peak, descriptors } = await ask('state');
    assert(peak < SIZE, `Memory on ${framework} peaked at ${peak} bytes.`);

    for (let batch = 0; batch < 20; batch++) {
      const uploads = Array.from({ length: 50 }, () => open(port).on('error', () => {}));
      for (const sent of uploads) sent.write(HEAD + 'a'.repeat(600_000));
      await until(() => files().length === uploads.length, 'The uploads did not reach the disk.');
      for (const sent of uploads) sent.destroy();
      await isClean();
    }
    await until(async () => (await ask('state')).descriptors <= descriptors, `Descriptors were left on ${framework}.`);
    return peak;
  } finally {
    stop();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
