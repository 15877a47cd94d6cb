// The recipes that show no value, or that listen. The manual's own test runs the others.

import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { media } from '@routype/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { captureConsole, idleEvents, serveOne } from '../support/contracts.js';
import { expressHosts, koaHosts } from '../support/hosts.js';
import { listen } from '../support/http.js';
import { compilers, inRepo, node, run } from '../support/run.js';
import { blocksOf, pages, programsOf } from '../support/samples.js';
import { compile } from '../types/compile.js';

const { text } = pages.find(({ path }) => path === 'docs/recipes.md');
const recipeWith = (word) => programsOf(text).find((code) => code.includes(word));
const [, tsc] = compilers.at(-1);

async function build(name, files, options) {
  const { folder, errors } = await compile(tsc, `recipe ${name}`, files, options);
  expect(errors).toBe('');
  return folder;
}

test.each([
  ['Express', 'swagger-ui-express', 'swagger-ui-init.js', (app) => app],
  ['Koa', 'koa-static', 'swagger-initializer.js', (app) => app.callback()],
])('the docs page on %s loads Swagger UI with the document', async (name, library, settings, toListener) => {
  const code = recipeWith(library).replace(/^(?=express\(\)|new Koa)/m, 'export const app = ');
  const folder = await build(name, { 'app.ts': code });
  const { app } = await import(`${folder}/out/app.js`);
  const ask = await listen(createServer(toListener(app)));
  expect((await ask('/docs/')).text).toContain(settings);
  expect((await ask('/docs/swagger-ui-bundle.js')).status).toBe(200);
  expect((await ask(`/docs/${settings}`)).text).toMatch(/"title": ?"Shop"/);
});

test('the client gets the mock from MSW', async () => {
  const code = recipeWith('msw').replace(/^body;.*/m, 'console.log(JSON.stringify(body));');
  const folder = await build('msw', { 'mock.ts': code });
  expect(JSON.parse(await node(['out/mock.js'], { cwd: folder }))).toEqual({ id: 7, title: 'Emma' });
});

test.each([...expressHosts, ...koaHosts])(
  'on $name shutDown closes a server with an open event stream',
  async (host) => {
    const { shutDown } = await import(
      `${await build(`shut ${host.name}`, { 'stop.ts': recipeWith('shutDown') })}/out/stop.js`
    );
    captureConsole('error');
    let server;
    const source = idleEvents();
    function GET({ socket, typedRoute }) {
      server = socket.server;
      return { status: 200, body: source.open(typedRoute.signal) };
    }
    const { call } = await serveOne(host, { responses: { 200: media.events(z.string()) } }, GET);
    await (await call()).body[Symbol.asyncIterator]().next();
    await shutDown(server, 0);
    await expect.poll(() => source.isClosed).toBe(true);
  },
);

const CONTRACTS = `
  import { contract } from 'routype';
  import { z } from 'zod';
  export const Book = z.object({ id: z.number(), title: z.string() });
  export const book = contract('book', '/books/<id:int>', { GET: { responses: { 200: Book } } });`;

test('a server and a client share the contracts of a workspace package', async () => {
  const folder = await build('monorepo', { 'api/index.ts': CONTRACTS }, { declaration: true });
  writeFileSync(`${folder}/api/package.json`, blocksOf(text, 'json')[0]);
  mkdirSync(`${folder}/node_modules/@shop`, { recursive: true });
  symlinkSync(`${folder}/api`, `${folder}/node_modules/@shop/api`);
  writeFileSync(
    `${folder}/main.ts`,
    `import { book } from '@shop/api';
    import express from 'express';
    import { createClient } from 'routype/client';
    import { handle, typedRouter } from 'routype/express';

    const routes = [handle(book, { GET: ({ params }) => ({ status: 200, body: { id: params.id, title: 'Emma' } }) })];
    const server = express().use(typedRouter(routes)).listen(0, '127.0.0.1', async () => {
      const baseUrl = 'http://127.0.0.1:' + (server.address() as { port: number }).port;
      const { body } = await createClient([book], { baseUrl }).book.GET({ params: { id: 7 } });
      console.log(body.title.toUpperCase());
      server.close().closeAllConnections();
    });`,
  );
  const typeCheck = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'node16', 'main.ts'];
  expect(await node([tsc, ...typeCheck, '--types', 'node'], { cwd: folder })).toBe('');
  expect(await node([inRepo('examples/node_modules/tsx/dist/cli.mjs'), 'main.ts'], { cwd: folder })).toBe('EMMA\n');
});

test.each([
  ['passes a new optional query key', ['<id:int>', '<id:int>?<lang?>'], 0],
  ['fails a field that is no longer sent', [', title: z.string()', ''], 1],
])('the check for breaking changes %s', async (name, change, code) => {
  const app = `${CONTRACTS}\nexport default [book];`;
  const folder = await build(name, { 'src/before.ts': app, 'src/app.ts': app.replace(...change) });
  const [, write, compare] = blocksOf(text, 'sh')[0].replaceAll('npx ', '').split('\n');
  const script = [write.replace('app.ts', 'before.ts').replace('openapi.json', 'before.json'), write, compare];
  const env = { PATH: `${inRepo('test/node_modules/.bin')}:${process.env.PATH}` };
  const result = await run('sh', ['-c', script.join(' && ')], { cwd: folder, env });
  expect(result.stdout + result.stderr).toMatch(
    code ? /Breaking changes found/ : /No changes found|Non breaking changes/,
  );
  expect(result.code).toBe(code);
});
