// Defines GitHub's routes once, in a cold process, and reports the time up to the first match and the heap held.
import assert from 'node:assert/strict';
import { CONTENDERS } from '../lookup/contenders.js';
import { TABLES } from '../tables.js';

const contender = CONTENDERS[process.argv[2]];
const { routes } = TABLES.github();
const spelled = routes.map((each) => contender.spell(each));
const build = await contender.load();

function heap() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const before = heap();
const start = performance.now();
const lookup = build(spelled);
const first = lookup(routes[0].method, routes[0].target);
const milliseconds = performance.now() - start;
const kilobytes = (heap() - before) / 1000;

assert.equal(contender.read(first).name, routes[0].name);
assert.equal(contender.read(lookup(routes.at(-1).method, routes.at(-1).target)).name, routes.at(-1).name);
process.send({ milliseconds, kilobytes, count: spelled.length });
