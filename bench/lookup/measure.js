import { inTurns, startWorker, typicalOf } from '../turns.js';
import { CONTENDERS } from './contenders.js';

const WORKER = new URL('worker.js', import.meta.url);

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

/** Nanoseconds a lookup, by label, for `[label, contender, table]` entries. One that refuses the table is left out. */
export const timeLookups = (entries) => typicalOf(() => contest(entries), Math.min);

export const everyoneOn = (table) => Object.keys(CONTENDERS).map((name) => [name, name, table]);
