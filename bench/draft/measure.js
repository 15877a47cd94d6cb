// What `routype draft` adds to a run of tests, with its own start and the writing of the file.
import { execFileSync } from 'node:child_process';
import { mkdirSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { inTurns, typicalOf } from '../turns.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const [CLI, TESTS, DRAFT] = ['../../bin/routype.js', 'tests.js', '../.tmp/contracts.js'].map(here);

function run(count, isRecorded) {
  const recorder = isRecorded ? [CLI, 'draft', '--force', '--out', DRAFT, '--', process.execPath] : [];
  const start = performance.now();
  execFileSync(process.execPath, [...recorder, TESTS, String(count)], { stdio: 'pipe' });
  return performance.now() - start;
}

/** Milliseconds for 10,000 requests, and the bytes of their draft. */
export async function measureDraft() {
  mkdirSync(here('../.tmp'), { recursive: true });
  const contest = () => inTurns(['routype', 'the same, not recorded'], 1, (name) => run(10_000, name === 'routype'));
  const sizeFor = (count) => run(count, true) && statSync(DRAFT).size;
  return {
    time: await typicalOf(contest, (plain) => plain),
    size: { routype: sizeFor(10_000), 'that of 100': sizeFor(100) },
  };
}
