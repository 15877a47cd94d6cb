// Each contender runs in a process of its own. They take turns, so that noise falls on all alike.
import { fork } from 'node:child_process';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Starts a worker. `first` is its first message, and `ask` sends one and waits for the next. */
export async function startWorker(url, args, execArgv = [], execPath = process.execPath) {
  const child = fork(url, args, { execArgv, execPath, env: { ...process.env, NODE_ENV: 'production' } });
  const reply = () =>
    new Promise((resolve, reject) => {
      const died = (code) =>
        reject(new Error(`${url.pathname.split('/').pop()} ${args.join(' ')} exited with ${code}`));
      child.once('exit', died).once('message', (message) => {
        child.off('exit', died);
        resolve(message);
      });
    });
  const first = await reply();
  return { first, ask: (message) => child.send(message) && reply(), stop: () => child.kill() };
}

/**
 * A figure for each contender. The machine's speed drifts, so each is compared with the first within one round, and the
 * median of those ratios counts. The order of play moves round by one each time.
 */
export async function inTurns(names, turns, measure) {
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let turn = 0; turn < turns; turn++) {
    for (let place = 0; place < names.length; place++) {
      const name = names[(turn + place) % names.length];
      results[name].push(await measure(name));
    }
  }
  const first = results[names[0]];
  const scaled = (own) =>
    first.every(Boolean) ? median(first) * median(own.map((value, turn) => value / first[turn])) : median(own);
  return Object.fromEntries(names.map((name) => [name, scaled(results[name])]));
}

/** Where the result of `typicalOf` has every run. */
export const RUNS = Symbol('runs');

/**
 * V8 does not optimise a program the same way twice. So this holds a contest several times, in
 * new processes, and gives the one in which the first entry's figure is the median share of its rival's.
 */
export async function typicalOf(contest, rivalOf, runs = 5) {
  const results = [];
  while (results.length < runs) results.push(await contest());
  const shares = results.map((result) => {
    const [first, ...others] = Object.values(result);
    return first / rivalOf(...others);
  });
  return { ...results[shares.indexOf(median(shares))], [RUNS]: results };
}
