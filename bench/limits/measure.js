import { createParser, createRouter } from '@routype/core';
import { nearMisses, nearMissTypes } from '../../test/support/near-misses.js';
import { inTurns } from '../turns.js';

const { route } = createParser({ types: nearMissTypes });

/** For each near miss: the answer, and the milliseconds that it takes at 1,600 and at 16,000 characters. */
export async function measureLimits() {
  const rows = [];
  for (const [about, pattern, targetOf] of nearMisses) {
    const { match } = createRouter([route('only', pattern, { GET: true })]);
    const time = (length) => {
      const target = Buffer.from(targetOf(Number(length))).latin1Slice();
      const start = performance.now();
      match('GET', target);
      return performance.now() - start;
    };
    const { 1600: short, 16000: long } = await inTurns([1600, 16_000], 101, time);
    const { kind, status = 404 } = match('GET', targetOf(16_000));
    if (kind === 'found') throw new Error(`${pattern} matched its near miss.`);
    rows.push({ about, pattern, short, long, status });
  }
  return rows;
}
