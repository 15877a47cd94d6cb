// Follows the page on adopting, step by step, in a copy of its example.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { inRepo, run } from './run.js';
import { blocksOf, pages } from './samples.js';

const { text } = pages.find(({ path }) => path === 'docs/adopting.md');
const [excerpt, observed, enforced] = blocksOf(text, 'js');

const SHOW_NEW_USER = `import request from 'supertest';
  import { app } from './app.js';
  const { body } = await request(app).post('/users').send({ email: 'a@example.com', name: 'A', password: 'p' });
  console.log(Object.keys(body).join());`;

/** `cli` is the command that starts routype, and `rename` gives a sample the names that the packages have in `cwd`. */
export async function followAdopting(cwd, [program, ...cli], rename = (code) => code) {
  rmSync(cwd, { recursive: true, force: true });
  cpSync(inRepo('examples/adopting'), cwd, { recursive: true });
  const write = (file, code) => writeFileSync(`${cwd}/${file}`, rename(code));
  const fieldsOfNewUser = async () =>
    (await run(process.execPath, ['--input-type=module', '-e', SHOW_NEW_USER], { cwd })).stdout;
  async function logOfTests() {
    const { code, stdout, stderr } = await run(process.execPath, ['--test-reporter=tap', 'app.test.js'], { cwd });
    expect([code, stdout]).toEqual([0, expect.stringContaining('# pass 7')]);
    return stderr;
  }

  const drafted = await run(program, [...cli, 'draft', '--', 'npm', 'test'], { cwd });
  expect(drafted.code).toBe(0);
  for (const page of [text, pages[0].text]) {
    const [command, ...shown] = blocksOf(page, 'console')[0].split('\n');
    expect(command).toBe('$ npx routype draft -- npm test');
    expect((drafted.stdout + drafted.stderr).split('\n')).toEqual(
      expect.arrayContaining(shown.filter((line) => line !== '  …')),
    );
  }
  const draft = readFileSync(`${cwd}/contracts.js`, 'utf8');
  for (const part of excerpt.split('\n\n')) expect(draft).toContain(part);

  write('contracts.js', draft);
  write('app.js', observed);
  expect(await logOfTests()).toBe('');
  write('contracts.js', draft.replace('  passwordHash: z.string(),\n', ''));
  expect(await logOfTests()).toBe(blocksOf(text, 'text')[0]);
  expect(await fieldsOfNewUser()).toBe('id,email,name,passwordHash\n');

  write('routes.js', enforced);
  expect(await logOfTests()).toBe('');
  expect(await fieldsOfNewUser()).toBe('id,email,name\n');
}
