// The command, on projects as people lay them out.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { inRepo, run } from '../support/run.js';

const cwd = inRepo('test/.tmp/projects');
const IMPORT = "import { createParser, group, route, typedRouter } from '@routype/express';";
const USER = "route('user', '/users/<id:int>', { GET() {} })";
const tsconfig = (compilerOptions, rest) => `// A comment\n${JSON.stringify({ compilerOptions, ...rest })}`;
const ROUTES = `${IMPORT} export const routes = [${USER}];`;

const FILES = {
  'paths/base.json': tsconfig({ paths: { '@/*': ['./src/*'] } }),
  'paths/tsconfig.json': tsconfig({}, { extends: './base.json' }),
  'paths/src/app.ts': "export { routes } from '@/users/routes.js';",
  'paths/src/users/routes.ts': ROUTES,
  'jsx/tsconfig.json': tsconfig({ jsx: 'react-jsx', jsxImportSource: 'hono/jsx' }),
  'jsx/app.ts': `import { page } from './page'; import './old.jsx'; const text = <string>page.tag; if (text !== 'h1') throw page; ${ROUTES}`,
  'jsx/page.tsx': 'export const page = <h1>Hello</h1>;',
  'jsx/old.jsx': 'export const Old = () => <></>;',
  'preserve/tsconfig.json': tsconfig({ jsx: 'preserve' }),
  'preserve/app.tsx': `export const Page = () => <p />; ${ROUTES}`,
  'legacy/tsconfig.json': tsconfig({ experimentalDecorators: true }),
  'legacy/app.ts': `const Column = (): any => () => {};
    @Column() export class User { @Column() name!: string; constructor(@Column() private id: number) {} }
    new User(1); ${ROUTES}`,
  'metadata/tsconfig.json': tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
  'metadata/app.ts': `const types: unknown[] = [];
    Object.assign(Reflect, { metadata: (_key: string, type: unknown) => () => void types.push(type) });
    const Column = (): any => () => {};
    export class User { @Column() name!: string }
    if (types[0] !== String) throw new Error('No metadata'); ${ROUTES}`,
  'standard/tsconfig.json': tsconfig({}),
  'standard/app.ts': `const bound = (_: unknown, context: DecoratorContext) => { context.addInitializer(() => {}); };
    export class Users { @bound list() {} @bound accessor size = 1 }
    new Users(); ${ROUTES}`,
  'named.ts': `${IMPORT} export const users = [${USER}]; export const api = typedRouter(users); export const port = 1;`,
  'default.ts': `${IMPORT} export default typedRouter([${USER}]);`,
  'list.mjs': `${IMPORT} export const users = [${USER}];`,
  'single.ts': `${IMPORT} export const user = ${USER};`,
  'whole.cjs': `const { route, typedRouter } = require('@routype/express'); module.exports = typedRouter([${USER}]);`,
  'two.ts': `${IMPORT} export const admin = typedRouter([route('a', '/a')]); export const api = typedRouter([${USER}]);`,
  'never.mjs': `await new Promise(() => {}); ${ROUTES}`,
  'busy.ts': `setInterval(() => {}, 100); await new Promise(() => {}); ${ROUTES}`,
  'broken.ts': 'export const routes = [;',
  'strict.ts': `${IMPORT} export const api = typedRouter([${USER}], { trailingSlash: 'redirect', caseSensitive: false });`,
  'unexported.ts': `${ROUTES} typedRouter(routes, { trailingSlash: 'redirect', caseSensitive: false });`,
  'pasted.ts': `${IMPORT} export const routes = [route('a', '/a/[id]'), createParser({ onWarning() {} }).route('b', '/b/:path+')];`,
};
for (const [name, code] of Object.entries(FILES)) {
  mkdirSync(dirname(`${cwd}/${name}`), { recursive: true });
  writeFileSync(`${cwd}/${name}`, code);
}

const routype = (line) =>
  run(process.execPath, [inRepo('packages/inspect/bin/routype.js'), ...line.split(' ')], { cwd });

test.each([
  ...['paths/src/app.ts', 'jsx/app.ts', 'preserve/app.tsx', 'legacy/app.ts', 'metadata/app.ts', 'standard/app.ts'],
  ...['named.ts', 'default.ts', 'list.mjs', 'single.ts', 'whole.cjs', 'two.ts --export api'],
])('finds the routes of %s', async (file) => {
  expect(await routype(`routes ${file}`)).toEqual({
    code: 0,
    stderr: '',
    stdout: expect.stringMatching(/\nuser +GET +\/users\/<id:int>\n$/),
  });
});

test.each([
  ['two.ts', 'admin, api. Choose one with --export NAME'],
  ['two.ts --export apy', 'does not export "apy". Did you mean "api"?'],
  ['named.ts --export port', 'is not an array of routes'],
  ['never.mjs', 'a top-level await never ends'],
  ['busy.ts --timeout 0.1', 'a top-level await has not ended'],
  ['broken.ts', 'broken.ts:1'],
])('routype routes %s fails with one line', async (rest, text) => {
  const { code, stdout, stderr } = await routype(`routes ${rest}`);
  expect([code, stdout, stderr.split('\n')]).toEqual([1, '', [expect.stringContaining(text), '']]);
});

test.each(['strict.ts', 'unexported.ts'])(
  'explain uses the options of the router in %s, unless a flag says otherwise',
  async (file) => {
    expect((await routype(`explain ${file} GET /USERS/1/`)).stdout).toContain('308 to /USERS/1');
    expect((await routype(`explain ${file} GET /USERS/1/ --trailing-slash ignore`)).stdout).toContain('found "user"');
  },
);

test('routes shows each warning about a pasted pattern once, even if onWarning took it', async () => {
  const { code, stderr } = await routype('routes pasted.ts');
  expect([code, stderr.match(/(?<=meant ).*/g)]).toEqual([0, ['/a/<id>', '/b/**path']]);
});
