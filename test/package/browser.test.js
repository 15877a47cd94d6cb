import { createServer } from 'node:http';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { app } from '../../examples/contract/server.ts';
import { listen } from '../support/http.js';
import { inRepo } from '../support/run.js';

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: inRepo('examples') };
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

test.each(['routype', '@routype/core'])('all of %s is at most 10 kB, minified and gzipped', async (name) => {
  const code = await bundle(`export * from '${name}';`, { format: 'esm' });
  expect(code).toContain('createRouter');
  expect(gzipSync(code).length).toBeLessThanOrEqual(10_000);
});

test('a development build keeps the advice, and needs nothing from Node either', async () => {
  const code = await bundle("require('routype').route('a', '/<id:itn>');", { conditions: ['development'] });
  expect(() => runInNewContext(code)).toThrow('Did you mean "int"?');
});

test("the contract example's browser code links to its server, with no Node and no eval", async () => {
  const code = await bundle("export * from './contract/browser.ts';", { globalName: 'page' });
  const page = runInNewContext(`${code}; page`, { fetch }, { contextCodeGeneration: { strings: false } });
  const ask = await listen(createServer(app));
  const books = await page.oldestBooks(`http://127.0.0.1:${ask.port}`);
  expect(books).toEqual([
    { title: 'Frankenstein', link: '/books/1' },
    { title: 'Middlemarch', link: '/books/2' },
  ]);
  expect((await ask(books[1].link)).json.title).toBe('Middlemarch');
});
