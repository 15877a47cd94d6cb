import { inTurns, median, startWorker } from '../turns.js';

const WORKER = new URL('worker.js', import.meta.url);
const NAMES = ['routype', 'find-my-way', 'rou3', 'memoirist'];

/** Milliseconds and kilobytes to define GitHub's routes, by contender. Each turn is a new process. */
export async function measureStartup() {
  const heaps = Object.fromEntries(NAMES.map((name) => [name, []]));
  const time = await inTurns(NAMES, 15, async (name) => {
    const { first, stop } = await startWorker(WORKER, [name], ['--expose-gc']);
    stop();
    heaps[name].push(first.kilobytes);
    return first.milliseconds;
  });
  return { time, heap: Object.fromEntries(NAMES.map((name) => [name, median(heaps[name])])) };
}
