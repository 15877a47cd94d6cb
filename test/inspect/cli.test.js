import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { listen } from '../support/http.js';
import { inRepo, run } from '../support/run.js';

const cwd = inRepo('test/.tmp/cli');
const IMPORT = "import { route } from '@routype/core';";
const FILES = {
  'pattern.ts': "export enum Paths { User = '/users/<id:int>' }",
  'app.ts': `${IMPORT} import { Paths } from './pattern.js';
    console.log('starting'); setInterval(() => {}, 1000);
    export const routes: unknown[] = [route('user', Paths.User, { GET: 1 })];`,
  'app.mjs': `${IMPORT} export const routes = [route('user', '/users/<id:int>', { GET: 1 })];`,
  'app.cjs': "module.exports = { routes: [require('@routype/core').route('user', '/users/<id:int>', { GET: 1 })] };",
  'server.mjs': `import { createServer } from 'node:http';
    await new Promise((resolve) => createServer().listen(Number(process.env.PORT), '127.0.0.1', resolve));
    export { routes } from './app.mjs';`,
  'none.mjs': 'export const paths = [];',
  'wrong.mjs': 'export const routes = [1];',
  'throws.mjs': "throw new Error('no database');",
  'terminal.cjs': 'process.stdout.isTTY = true;',
};
mkdirSync(cwd, { recursive: true });
for (const [name, code] of Object.entries(FILES)) writeFileSync(`${cwd}/${name}`, code);

const routype = (line, env, ...before) =>
  run(process.execPath, [...before, inRepo('packages/inspect/bin/routype.js'), ...line.split(' ').filter(Boolean)], {
    cwd,
    env,
  });

test.each(['app.ts', 'app.mjs', 'app.cjs'])(
  'lists the routes of %s, whatever else it prints or starts',
  async (file) => {
    const { code, stdout } = await routype(`routes ${file} --json`);
    expect([code, JSON.parse(stdout)]).toEqual([0, [{ name: 'user', methods: ['GET'], pattern: '/users/<id:int>' }]]);
  },
);

test.each([
  ['routes app.mjs', 'user  GET      /users/<id:int>'],
  ['explain app.mjs get /users/abc', '"abc" is not an int'],
  ['explain app.mjs GET /USERS/1/ --ignore-case --trailing-slash redirect', '308 to /USERS/1'],
  ['openapi app.mjs --title Shop --api-version 2', '"title": "Shop",\n    "version": "2"'],
  ['--help', 'routype explain FILE METHOD URL'],
])('routype %s', async (line, text) => {
  expect(await routype(line)).toEqual({ code: 0, stdout: expect.stringContaining(text), stderr: '' });
});

test.each([
  ['', 'name a command'],
  ['rotes app.mjs', 'Did you mean "routes"?'],
  ['routes', 'write: routype routes FILE'],
  ['routes app.mjs --yaml', 'has no option --yaml'],
  ['routes missing.ts', 'there is no file missing.ts'],
  ['routes none.mjs', 'does not export "routes"'],
  ['routes wrong.mjs', 'is not an array of routes'],
  ['routes throws.mjs', 'failed to load: no database'],
  ['explain app.mjs GET / --trailing-slash maybe', "'ignore', 'strict' or 'redirect'"],
])('routype %s fails with one line', async (line, text) => {
  const { code, stdout, stderr } = await routype(line);
  expect([code, stdout, stderr.split('\n')]).toEqual([1, '', [expect.stringContaining(text), '']]);
});

test('reads a module that listens on a port in use', async () => {
  const { port } = await listen(createServer());
  expect(await routype('routes server.mjs', { PORT: port })).toMatchObject({ code: 0, stderr: '' });
});

test('colour is for a terminal only, and not under NO_COLOR', async () => {
  const hasColour = async (NO_COLOR, ...before) =>
    (await routype('routes app.mjs', { NO_COLOR, TERM: 'xterm' }, ...before)).stdout.includes('\x1b[');
  const terminal = ['--require', './terminal.cjs'];
  expect([await hasColour(''), await hasColour('', ...terminal), await hasColour('1', ...terminal)]).toEqual([
    false,
    true,
    false,
  ]);
});
