const ROUND = 1000;
const kept = new Array(16).fill(null);

function timeRound(work, [firsts, seconds]) {
  const start = performance.now();
  for (let index = 0; index < ROUND; index++) kept[index & 15] = work(firsts[index], seconds[index]);
  return performance.now() - start;
}

/**
 * Warms `work` up. Then answers each message, a count of milliseconds to spend, with the nanoseconds of one call.
 * `nextRound(size)` gives a list for each of its two arguments, and is not timed.
 */
export function serveTurns(work, nextRound) {
  function turn(milliseconds) {
    let [spent, count] = [0, 0];
    for (; spent < milliseconds; count += ROUND) spent += timeRound(work, nextRound(ROUND));
    return (spent * 1e6) / count;
  }
  turn(500);
  process.on('message', (milliseconds) => process.send(turn(milliseconds)));
  process.send({ ready: true });
}
