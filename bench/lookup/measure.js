import { TABLES } from '../tables.js';
import { inTurns, startWorker, typicalOf } from '../turns.js';
import { CONTENDERS } from './contenders.js';

async function contest(worker, entries) {
  const workers = new Map();
  try {
    for (const [label, ...args] of entries)
      workers.set(label, await startWorker(new URL(worker, import.meta.url), args));
    const ready = [...workers.keys()].filter((label) => workers.get(label).first.ready);
    return await inTurns(ready, 31, (label) => workers.get(label).ask(15));
  } finally {
    for (const each of workers.values()) each.stop();
  }
}

/** Nanoseconds a lookup, by label, for `[label, contender, table]` entries. One that refuses the table is left out. */
export const timeLookups = (entries) => typicalOf(() => contest('worker.js', entries), Math.min);

/** Nanoseconds a link, by contender. */
export const timeLinks = () =>
  typicalOf(
    () =>
      contest(
        'links.js',
        ['routype', 'path-to-regexp'].map((name) => [name, name]),
      ),
    Math.min,
  );

export function everyoneOn(table) {
  const { onlyPeer } = TABLES[table]();
  const names = onlyPeer ? ['routype', onlyPeer] : Object.keys(CONTENDERS).filter((name) => !name.includes('Ajv'));
  return names.map((name) => [name, name, table]);
}
