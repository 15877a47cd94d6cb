// Installs routype outside the checkout, in both ways, and uses it there as the README and the guide say.
// `npm run test:install` packs the tarballs first.
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { followAdopting } from '../support/adopting.js';
import { send } from '../support/http.js';
import { compilers, inRepo, node, output, run, startUntil } from '../support/run.js';
import { blocksOf, pages, programsOf, stepsOf } from '../support/samples.js';

const scratch = mkdtempSync(join(tmpdir(), 'routype-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const tarballs = readdirSync(inRepo('.tmp/tarballs')).map((name) => inRepo(`.tmp/tarballs/${name}`));
const readme = pages[0].text;
const quickStarts = programsOf(readme).map((code) => [/routype\/(\w+)/.exec(code)[1], code]);
const bin = (name) => inRepo(`test/node_modules/.bin/${name}`);

const ANNOUNCE = `import { Server } from 'node:http';
  const { listen } = Server.prototype;
  Server.prototype.listen = function (...given) {
    return listen.apply(this, given).once('listening', () => console.log('listening'));
  };`;

const CLIENT = `import { contract } from 'routype';
  import { createClient } from 'routype/client';
  export const api = createClient([contract('book', '/books/<id:int>', { GET: { responses: { 204: null } } })]);
  // @ts-expect-error
  api.book.GET({ params: { id: 'text' } });`;

/** The URL of a new repository that holds the working tree, so that changes are tested before they are committed. */
async function gitUrl() {
  const cwd = join(scratch, 'repository');
  const files = await output('git', ['ls-files', '--cached', '--others', '--exclude-standard'], { cwd: inRepo('') });
  for (const file of files.trim().split('\n')) if (existsSync(inRepo(file))) cpSync(inRepo(file), join(cwd, file));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']])
    await output('git', args, { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

describe.each([
  ['tarballs', async () => tarballs, (part = 'core') => `@routype/${part.replace('testing', 'client/testing')}`],
  ['git', async () => [await gitUrl()], (part) => (part ? `routype/${part}` : 'routype')],
])('from %s', (way, sourcesOf, nameOf) => {
  const cwd = join(scratch, way);
  const rename = (code) => code.replace(/'routype(?:\/(\w+))?'/g, (_, part) => `'${nameOf(part)}'`);
  const write = (file, code) => writeFileSync(join(cwd, file), rename(code));

  beforeAll(async () => {
    mkdirSync(cwd);
    write('package.json', '{ "type": "module" }');
    // The samples print nothing, so a module in front of them says when their port is open.
    write('announce.js', ANNOUNCE);
    const others = [
      'express@5',
      'koa@3',
      'fastify@5',
      'zod@4',
      'tsx@4',
      'jest@26',
      'supertest@7',
      'node-sqlite3-wasm@0.8',
      '@types/express@5',
      '@types/koa@3',
      '@types/node@20',
    ];
    await output('npm', ['install', '--no-audit', '--no-fund', ...(await sourcesOf()), ...others], { cwd });
  });

  test.each(quickStarts)("the README's quick start for %s answers as it says", async (host, code) => {
    const port = await freePort();
    write(`${host}.ts`, code.replace('3000', port));
    await startUntil('listening', ['--import', 'tsx', '--import', './announce.js', `${host}.ts`], { cwd });

    const lines = [...readme.matchAll(/^curl (?:-X (\w+) )?'?[\d.:]+([^ ']+)'? +# (\d+) ?(.*)/gm)];
    expect(lines).toHaveLength(4);
    for (const [, method = 'GET', path, status, text] of lines) {
      expect(await send(port, `${method} ${path}`)).toMatchObject({ status: Number(status), ...(text && { text }) });
    }

    // With the server still running, as it is for a user who has just got the 404.
    const [command, ...shown] = blocksOf(readme, 'console')[1].split('\n');
    const args = command.replace('server.ts', `${host}.ts`).split(' ').slice(3);
    expect(await output('npx', ['--no', 'routype', ...args], { cwd })).toBe(shown.join('\n'));
  });

  test.each(pages.flatMap(stepsOf))('$path, $title: the project does as it says', async ({ files, requests }) => {
    const port = await freePort();
    for (const [file, code] of Object.entries(files)) write(file, code.replace('3000', port));
    await startUntil('listening', ['--import', 'tsx', '--import', './announce.js', 'server.ts'], { cwd });

    expect.hasAssertions();
    for (const { line, answer, ...options } of requests) expect(await send(port, line, options)).toMatchObject(answer);
    if (files['page.ts']) expect(await node(['--import', 'tsx', 'page.ts'], { cwd })).toBe('Emma\n');
    if (files['app.test.ts']) {
      const args = ['--import', 'tsx', '--test', '--test-reporter=tap', 'app.test.ts'];
      expect(await node(args, { cwd })).toContain('# pass 2');
      const { paths } = JSON.parse(await output('npx', ['--no', 'routype', 'openapi', 'app.ts'], { cwd }));
      expect(Object.keys(paths).sort()).toEqual(['/health', '/notes', '/notes/{id}']);
    }
  });

  test('Jest 26, which knows neither exports nor node: names, loads the adapters', async () => {
    write(
      'old.test.js',
      `test('loads', () => {
        for (const { route, typedRouter } of [require('routype/express'), require('routype/koa'), require('routype/fastify')])
          expect(typedRouter([route('a', '/<id:int>', { GET() {} })]).match('GET', '/7').params).toEqual({ id: 7 });
      });`,
    );
    const config = JSON.stringify({ testRegex: 'old.test.js$', testEnvironment: 'node', transform: {} });
    const report = await node(['node_modules/jest/bin/jest.js', '--json', '--config', config], { cwd });
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
  });

  test('the page on adopting works as it is written', async () => {
    await followAdopting(join(cwd, 'adopting'), ['npx', '--no', '--', 'routype'], rename);
    expect(await output('npx', ['--no', 'routype', 'routes', 'adopting/app.js'], { cwd })).toContain('/books/<id>');
    expect(await output('npx', ['--no', '--', 'routype', '--version'], { cwd })).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  test('import and require give one and the same core', async () => {
    write(
      'both.js',
      `import { createRequire } from 'node:module';
      import { PatternError, route } from 'routype';
      import { ResponseError } from 'routype/client';
      const require = createRequire(import.meta.url);
      const adapters = [require('routype/express'), require('routype/koa'), require('routype/fastify')];
      console.log(require('routype').route === route, adapters.every((each) => each.PatternError === PatternError));
      console.log(require('routype/inspect').routeTable([route('a', '/a')]).includes('/a'));
      console.log(require('routype/client').ResponseError === ResponseError);`,
    );
    expect(await node(['both.js'], { cwd, env: { NO_COLOR: '1' } })).toBe('true true\ntrue\ntrue\n');
  });

  test.each(compilers)(
    '%s has the types, for import and require, and can write declarations',
    async (_name, compiler) => {
      const wrong =
        "\n// @ts-expect-error\ntypedRouter(routes).href('user', { id: 'text' });\nexport const router = typedRouter(routes);";
      const files = quickStarts.flatMap(([host, code]) =>
        ['mts', 'cts'].map((extension) => {
          write(`typed-${host}.${extension}`, code + wrong);
          return `typed-${host}.${extension}`;
        }),
      );
      for (const extension of ['mts', 'cts']) {
        write(`client.${extension}`, CLIENT);
        files.push(`client.${extension}`);
      }
      const flags = ['--strict', '--module', 'node16', '--target', 'es2022', '--declaration', '--outDir', 'out'];
      const { stdout, stderr } = await run(process.execPath, [compiler, ...flags, ...files], { cwd });
      // Libraries are checked too, for the sake of our own declarations. Faults in @types are not ours.
      expect((stdout + stderr).split('\n').filter((line) => /^(?!node_modules\/@types\/)\S/.test(line))).toEqual([]);
      expect(readFileSync(join(cwd, 'out/typed-koa.d.mts'), 'utf8')).toContain('/users/<id:int>');
      rmSync(join(cwd, 'out'), { recursive: true });
    },
  );
});

test('publint and arethetypeswrong pass for every package', async () => {
  const [{ filename }] = JSON.parse(
    (await output('npm', ['pack', '--json', '--silent', '--pack-destination', scratch], { cwd: inRepo('') })).replace(
      /^[^[]*/,
      '',
    ),
  );
  expect(tarballs).toHaveLength(7);
  for (const tarball of [...tarballs, join(scratch, filename)]) {
    expect(await run(bin('publint'), ['--strict', tarball]), tarball).toMatchObject({ code: 0 });
    expect(await run(bin('attw'), [tarball]), tarball).toMatchObject({ code: 0 });
  }
});
