import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { github } from '../support/github.js';
import { compilers, inRepo } from '../support/run.js';
import { compile } from './compile.js';

const FOLDER = inRepo('test/types/programs');
const programs = Object.fromEntries(
  readdirSync(FOLDER).map((file) => [file, readFileSync(`${FOLDER}/${file}`, 'utf8')]),
);

const MISTAKES_HEAD = `import { contract, media } from '@routype/core';
import { createParser, handle, route, typedRouter } from '@routype/express';
import { z } from 'zod';
const book = contract('book', '/book', { GET: { responses: { 200: z.object({ id: z.number() }) } } });
const feed = contract('feed', '/feed', { GET: { responses: { 200: media.events({ tick: z.number() }) } } });
const tenant = contract('tenant', '/tenant', { GET: { headers: { 'X-Tenant': z.string() } } });`;

const MISTAKES = [
  ["route('a', '/<id:itn>')", "Unknown type 'itn'. Use string, str, slug, int"],
  ["route('a', '/<id:int|me>')", "Unknown type 'me'. If you mean words, quote each"],
  ["route('a', '/<id')", 'Unclosed <. Add >'],
  ["route('a', 'users')", 'A pattern starts with /'],
  ["route('a', '/', { get() {} })", "Did you mean to write 'GET'?"],
  ["typedRouter([route('user', '/')]).href('usr')", `'"usr"' is not assignable to parameter of type '"user"'`],
  ['createParser({ types: { n: z.number() } })', 'z.coerce'],
  [
    'handle(book, { GET: async () => ({ status: 201, body: { id: 1 } }) })',
    "Type '201' is not assignable to type '200'",
  ],
  ["handle(book, { GET: [() => {}, () => ({ status: 200, body: { id: '1' } })] })", "'body.id'"],
  ['handle(feed, { GET: () => ({ status: 200, body: (async function* () { yield 1; })() }) })', '{ event, data }'],
  ["handle(tenant, { GET: (req) => req.typedRoute.headers['X-Tenant'] })", 'x-tenant'],
  ['handle(book, {})', "Property 'GET' is missing"],
  ["route('a', '/<id:int>').href({})", "required in type '{ id: number; }'"],
];

const WRONG_RESPONSES = [
  ['async () => ({ status: 403 })', 'does not declare the status 403'],
  ['async (req) => ({ status: 200, body: { id: req.url } })', 'body.id has the wrong type'],
  ['[() => {}, () => ({ status: 200, body: {} })]', 'body.id is missing'],
  ['async () => {}', 'must return { status, body }'],
];

describe.each(compilers)('%s', (name, compiler) => {
  test('compiles programs that use every package, with declarations that name only what is public', async () => {
    const { folder, errors } = await compile(compiler, `programs ${name}`, programs, { declaration: true });
    expect(errors).toBe('');
    for (const file of readdirSync(`${folder}/out`).filter((each) => each.endsWith('.d.ts'))) {
      expect(readFileSync(`${folder}/out/${file}`, 'utf8'), file).not.toMatch(/internal|dist\/|routype\/server/);
    }
  });

  test("compiles against Express 4's types", async () => {
    const paths = { express: [inRepo('test/node_modules/@types/express4/index.d.ts')] };
    const files = Object.fromEntries(
      Object.entries(programs).filter(([file]) => /^(express|same|api|whole-api\.|real-api\.)/.test(file)),
    );
    expect((await compile(compiler, `express4 ${name}`, files, { noEmit: true, paths })).errors).toBe('');
  });

  test('says in plain words what is wrong', async () => {
    const code = `${MISTAKES_HEAD}\n${MISTAKES.map(([line]) => line).join(';\n')}`;
    const { errors } = await compile(compiler, `mistakes ${name}`, { 'main.ts': code }, { noEmit: true });
    const each = errors.split(/^main\.ts/m).slice(1);
    expect(each).toEqual(MISTAKES.map(([, words]) => expect.stringContaining(words)));
  });

  test('names the wrong status or field on the first line', async () => {
    const code = `${MISTAKES_HEAD}\n${WRONG_RESPONSES.map(([GET]) => `handle(book, { GET: ${GET} });`).join('\n')}`;
    const { errors } = await compile(compiler, `responses ${name}`, { 'main.ts': code }, { noEmit: true });
    expect(errors.match(/^main\.ts.*/gm)).toEqual(WRONG_RESPONSES.map(([, words]) => expect.stringContaining(words)));
  });

  test('takes a union of hundreds of words', async () => {
    const words = Array.from({ length: 300 }, (_, index) => `w${index}`).join('|');
    const code = `import { route } from '@routype/core';
      const zone = route('zone', '/<path:${words}>?<key:${words}=w1>');
      zone.href({ path: 'w299' }, { key: 'w299' });
      // @ts-expect-error
      zone.href({ path: 'w300' });`;
    expect((await compile(compiler, `words ${name}`, { 'main.ts': code }, { noEmit: true })).errors).toBe('');
  });

  test('writes the declaration of a client of 200 large contracts, with the annotation in the manual', async () => {
    const fields = Array.from({ length: 30 }, (_, index) => `field${index}: z.string().nullable()`).join();
    const methods = '{ PUT: { body: Row, responses: { 200: Row, 201: z.array(Row), 404: Row } } }';
    const names = Array.from({ length: 200 }, (_, index) => `row${index}`);
    const files = {
      'api.ts': `import { contract } from '@routype/core';
        import { z } from 'zod';
        const Row = z.object({ ${fields}, inner: z.object({ ${fields} }) });
        ${names.map((each) => `export const ${each} = contract('${each}', '/${each}/<id:int>', ${methods});`).join('\n')}`,
      'client.ts': `import { type Client, createClient } from '@routype/client';
        import * as contracts from './api.js';
        export const api: Client<(typeof contracts)[keyof typeof contracts]> = createClient(Object.values(contracts));
        // @ts-expect-error
        api.row199.PUT({ params: { id: 'text' } });`,
    };
    expect((await compile(compiler, `large ${name}`, files, { declaration: true })).errors).toBe('');
  });

  test("takes all of GitHub's routes in one array, if it is const", async () => {
    const lines = github.map(
      ({ name, method, pattern }) => `route('${name}', '${pattern}', { ${method}: (req) => req.params }),`,
    );
    const code = `import { route, typedRouter } from '@routype/express';
      const routes = [${lines.join('\n')}] as const;
      typedRouter(routes).href('repos.get', { owner: 'a', repo: 'b' });`;
    expect((await compile(compiler, `github ${name}`, { 'main.ts': code }, { noEmit: true })).errors).toBe('');
  });
});

test.each(['express', 'koa', 'fastify'])('on %s a hover shows the values, and not the machinery', (host) => {
  const file = inRepo('test/hover.ts');
  const code = `import { route } from '@routype/${host}';
    route('r', '/<id:int>{/<name>}?<tab:a|b=a>', { GET: (request) => [request.params, request.typedRoute.query] });`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Node16, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(path === file ? code : (ts.sys.readFile(path) ?? '')),
  });
  const hover = (word) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(file, code.indexOf(word)).displayParts).replace(/\s+/g, ' ');
  expect(hover('params')).toMatch(/: \{ id: number; name\?: string \| undefined; \}$/);
  expect(hover('query')).toMatch(/: \{ tab: "a" \| "b"; \}$/);
});
