import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inRepo, run } from '../support/run.js';
import { blocksOf, pages } from '../support/samples.js';

const cwd = inRepo('examples/adopting');
const { text } = pages.find(({ path }) => path === 'docs/adopting.md');

test.each([
  ['app', ''],
  ['observed', `${blocksOf(text, 'text')[0]}`],
  ['enforced', ''],
])("the app's own tests pass on %s.js, and log what the manual says", async (APP, stderr) => {
  const result = await run(process.execPath, ['--test-reporter=tap', 'app.test.js'], { cwd, env: { APP } });
  expect(result).toEqual({ code: 0, stdout: expect.stringContaining('# pass 4'), stderr });
});

test("the manual shows the example's files as they are", () => {
  const files = readdirSync(cwd).map((name) => readFileSync(`${cwd}/${name}`, 'utf8'));
  expect(blocksOf(text, 'js').sort()).toEqual(files.sort());
});
