import { createServer } from 'node:http';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { app } from '../../examples/contract/server.ts';
import { listen } from '../support/http.js';
import { inRepo } from '../support/run.js';

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: inRepo('test') };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    platform: 'browser',
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

test.each(['routype', '@routype/core'])(
  'a page that builds links with %s is at most 18 kB, minified and gzipped',
  async (name) => {
    const page = `import { route } from '${name}'; export const link = route('a', '/a/<id:int>').href({ id: 7 });`;
    const code = await bundle(page, { globalName: 'page' });
    expect(runInNewContext(`${code}; page.link`)).toBe('/a/7');
    expect(gzipSync(code).length).toBeLessThanOrEqual(18_000);
  },
);

test('a bundle leaves out what the page does not use', async () => {
  const sizeOf = async (names) => (await bundle(`export ${names} from 'routype';`, { format: 'esm' })).length;
  expect(await sizeOf('{ route }')).toBeLessThan(await sizeOf('*'));
  expect(await sizeOf('{ HrefError }')).toBeLessThan((await sizeOf('*')) / 4);
});

test('a bundle keeps the advice, and needs nothing from Node', async () => {
  const code = await bundle("require('routype').route('a', '/<id:itn>');");
  expect(() => runInNewContext(code)).toThrow('Did you mean "int"?');
});

test.each([
  ['routype', 'routype/inspect'],
  ['@routype/core', '@routype/inspect'],
])('%s and %s work in one bundle', async (core, inspect) => {
  const page = `
    import { createRouter, route } from '${core}';
    import { toOpenApi } from '${inspect}';
    export const { paths } = toOpenApi(createRouter([route('a', '/a/<id:int>', { GET() {} })]), { title: 'A', version: '1' });`;
  const code = await bundle(page, { globalName: 'page' });
  expect(Object.keys(runInNewContext(`${code}; page.paths`))).toEqual(['/a/{id}']);
});

test("the contract example's browser code links to its server, with no Node and no eval", async () => {
  const code = await bundle("export * from '../examples/contract/browser.ts';", { globalName: 'page' });
  const page = runInNewContext(`${code}; page`, { fetch }, { contextCodeGeneration: { strings: false } });
  const ask = await listen(createServer(app));
  const books = await page.oldestBooks(`http://127.0.0.1:${ask.port}`);
  expect(books).toEqual([
    { title: 'Frankenstein', link: '/books/1' },
    { title: 'Middlemarch', link: '/books/2' },
  ]);
  expect((await ask(books[1].link)).json.title).toBe('Middlemarch');
});
