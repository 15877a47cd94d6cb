// Times one contender on one table, a turn for each message.
import assert from 'node:assert/strict';
import { TABLES } from '../tables.js';
import { CONTENDERS } from './contenders.js';
import { serveTurns } from './rounds.js';

const [name, table] = process.argv.slice(2);
const contender = CONTENDERS[name];
const { routes, requests, typed, kind } = TABLES[table]();

function check(lookup) {
  for (const { method, target, name: expected, params, query } of requests) {
    const result = lookup(method, query ? target : `${target}?page=2`);
    const found = contender.read(result);
    assert.equal(found?.name, expected, target);
    if (query) assert.deepEqual({ ...found.query }, query, target);
    // find-my-way calls every wildcard `*`.
    const { '*': path, ...named } = found?.params ?? {};
    if (expected) assert.deepEqual({ ...named, ...(path && { path: path.replace(/\.json$/, '') }) }, params, target);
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

let next = 0;

/** New strings for each round, as an HTTP parser gives them. Used ones would carry a cached hash. */
function nextRound(size) {
  const round = Array.from({ length: size }, () => order[next++ % order.length]);
  return [round.map(({ method }) => method), round.map(({ bytes }) => bytes.latin1Slice())];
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
  serveTurns(lookup, nextRound);
} else process.send({ ready: false });
