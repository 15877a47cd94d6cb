// Times one contender on one table, a turn for each message.
import assert from 'node:assert/strict';
import { TABLES } from '../tables.js';
import { CONTENDERS } from './contenders.js';

const ROUND = 1000;
const [name, table] = process.argv.slice(2);
const contender = CONTENDERS[name];
const { routes, requests, typed, kind } = TABLES[table]();

function check(lookup) {
  for (const { method, target, name: expected, params } of requests) {
    const result = lookup(method, `${target}?page=2`);
    const found = contender.read(result);
    assert.equal(found?.name, expected, target);
    if (expected) assert.deepEqual({ ...found.params }, params, target);
    else if (name === 'routype') assert.equal(result.kind, kind, target);
  }
}

// The same shuffled order for everyone, long enough that the processor cannot learn it.
let seed = 1;
const sent = requests.map(({ method, target }) => ({ method, bytes: Buffer.from(target) }));
const order = Array.from({ length: Math.ceil(20_000 / sent.length) }, () => sent)
  .flat()
  .map((request) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return [seed, request];
  })
  .sort(([a], [b]) => a - b)
  .map(([, request]) => request);

const kept = new Array(16).fill(null);

function timeRound(lookup, methods, targets) {
  const start = performance.now();
  for (let index = 0; index < ROUND; index++) kept[index & 15] = lookup(methods[index], targets[index]);
  return performance.now() - start;
}

let next = 0;

/** Nanoseconds a lookup, over about this many milliseconds. */
function turn(lookup, milliseconds) {
  let [spent, count] = [0, 0];
  for (; spent < milliseconds; count += ROUND) {
    const round = Array.from({ length: ROUND }, () => order[next++ % order.length]);
    // New strings, as an HTTP parser gives them. Used ones would carry a cached hash.
    const targets = round.map(({ bytes }) => bytes.latin1Slice());
    spent += timeRound(
      lookup,
      round.map(({ method }) => method),
      targets,
    );
  }
  return (spent * 1e6) / count;
}

async function define() {
  const build = await contender.load();
  try {
    return build(
      routes.map((each) => contender.spell(each, typed)),
      typed,
    );
  } catch (error) {
    if (contender.mayRefuse) return undefined;
    throw error;
  }
}

const lookup = await define();
if (lookup) {
  check(lookup);
  turn(lookup, 500);
}
process.on('message', (milliseconds) => process.send(turn(lookup, milliseconds)));
process.send({ ready: Boolean(lookup) });
