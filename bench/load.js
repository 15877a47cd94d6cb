// npm run load [-- count] [-- --publish]: mixed good and bad requests, long streams and large uploads, to each framework, on loopback.
// It fails if any answer is not the one for its own request, or if the heap grows.
import assert from 'node:assert/strict';
import { Agent, request } from 'node:http';
import { parseArgs } from 'node:util';
import { KINDS } from './load/requests.js';
import { measureStreams } from './load/streams.js';
import { measureUploads } from './load/uploads.js';
import { moveToNewestLts } from './nodes.js';
import { machine, publish, table } from './report.js';
import { startWorker } from './turns.js';

moveToNewestLts();

const { values, positionals } = parseArgs({ allowPositionals: true, options: { publish: { type: 'boolean' } } });
const COUNT = Number(positionals[0] ?? 200_000);
assert(Number.isInteger(COUNT) && COUNT > 0 && COUNT <= 2_000_000, 'The count is a whole number up to 2,000,000.');

const CONNECTIONS = 16;
const WARM_UP = 30_000;
/** Compiled code comes and goes by about this much. A leak of 5 bytes a request would exceed it. */
const MOST_GROWTH = 1_000_000;

async function check(agent, port, n) {
  const [method, path, { status, body, says, ...headers }] = KINDS[n % KINDS.length](n);
  const response = await new Promise((resolve, reject) => {
    const sent = request({ host: '127.0.0.1', port, method, path, agent, timeout: 10_000 }, resolve);
    sent.on('timeout', () => sent.destroy(new Error(`No answer to ${path}`)));
    sent.on('error', reject).end();
  });
  const text = Buffer.concat(await response.toArray()).toString();
  assert.equal(response.statusCode, status, `${method} ${path}`);
  if (body) assert.deepEqual(JSON.parse(text), body);
  if (says) assert(text.includes(says), text);
  for (const [name, value] of Object.entries(headers)) assert.equal(response.headers[name], value);
}

async function send(port, from, count) {
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  let next = from;
  const connection = async () => {
    while (next < from + count) await check(agent, port, next++);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection)).finally(() => agent.destroy());
}

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
const rows = [];
for (const host of ['Express', 'Koa', 'Fastify']) {
  const worker = await startWorker(new URL('load/worker.js', import.meta.url), [host.toLowerCase()], ['--expose-gc']);
  try {
    await send(worker.first, 0, WARM_UP);
    const before = await worker.ask('heap');
    await send(worker.first, WARM_UP, COUNT);
    const after = await worker.ask('heap');
    assert(after - before < MOST_GROWTH, `${host}'s heap grew from ${megabytes(before)} to ${megabytes(after)}.`);
    const streams = await measureStreams(host.toLowerCase());
    const peak = await measureUploads(host.toLowerCase());
    rows.push([host, ...[Math.max(0, after - before), ...streams, peak].map(megabytes)]);
  } finally {
    worker.stop();
  }
}

const HEADS = [
  'Memory growth',
  `${COUNT.toLocaleString('en')} requests`,
  'A 1 GB download',
  'A million events',
  'After 1,000 streams',
  'Whole process, with two uploads of 200 MB',
];
const report = `${table(HEADS, rows)}\n\n${machine()}`;
console.log(report);
if (values.publish) publish('docs/performance.md', 'load', report);
