import { inTurns, median, startWorker } from '../turns.js';
import { CONTENDERS } from './contenders.js';

const WORKER = new URL('worker.js', import.meta.url);

/** The engine does not optimise a program the same way twice, so each contest is held again in new processes. */
const CONTESTS = 5;

async function contest(entries) {
  const workers = new Map();
  try {
    for (const [label, ...args] of entries) workers.set(label, await startWorker(WORKER, args));
    const ready = [...workers.keys()].filter((label) => workers.get(label).first.ready);
    return await inTurns(ready, 31, (label) => workers.get(label).ask(15));
  } finally {
    for (const worker of workers.values()) worker.stop();
  }
}

/**
 * Nanoseconds a lookup, by label, for `[label, contender, table]` entries. A contender that refuses
 * the table is left out. The result is the contest in which the first entry's lead is the median.
 */
export async function timeLookups(entries) {
  const results = [];
  while (results.length < CONTESTS) results.push(await contest(entries));
  const leads = results.map((result) => {
    const [first, ...others] = Object.values(result);
    return Math.min(...others) / first;
  });
  return results[leads.indexOf(median(leads))];
}

export const everyoneOn = (table) => Object.keys(CONTENDERS).map((name) => [name, name, table]);
