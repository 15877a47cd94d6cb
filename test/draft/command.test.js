import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { compilers, inRepo, node, run } from '../support/run.js';
import { compile } from '../types/compile.js';

const CLI = inRepo('packages/inspect/bin/routype.js');
const APP = inRepo('test/draft/app.cjs');
const bin = (path) => inRepo(`test/node_modules/${path}`);

function project(name, files = {}) {
  const cwd = inRepo(`test/.tmp/draft-${name.replace(/\W+/g, '-')}`);
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  for (const [file, text] of Object.entries({ 'package.json': '{}', ...files })) writeFileSync(`${cwd}/${file}`, text);
  return {
    cwd,
    read: (file = 'contracts.js') => readFileSync(`${cwd}/${file}`, 'utf8'),
    draft: (args, env) =>
      run(process.execPath, [CLI, 'draft', ...args], { cwd, env: { NODE_TEST_CONTEXT: undefined, ...env } }),
  };
}

const EXPECTED = readFileSync(inRepo('test/draft/expected.txt'), 'utf8');
const VALUES =
  /hunter2|swordfish|example\.com|lovelace|topsecret|sessiontoken|424242|Augusta|streamedvalue|process\.exit/;

describe.each(['express', 'express4', 'koa', 'koa2', 'fastify', 'fastify4'])('on %s', (FRAMEWORK) => {
  const { cwd, read, draft } = project(FRAMEWORK);
  let result;
  beforeAll(async () => {
    // The recorder's own files are copied before the command removes them.
    result = await draft(['--', 'sh', '-c', `node ${APP} && cat "$ROUTYPE_DRAFT_FOLDER"/*.jsonl > journal`], {
      FRAMEWORK,
    });
  });

  test('the draft is the expected source', () => {
    expect([result.code, result.stderr, read()]).toEqual([0, '', EXPECTED]);
  });

  test('no value is written, not even to a temporary file', () => {
    expect(read('journal')).toContain('passwordHash');
    expect(read() + read('journal') + result.stdout).not.toMatch(VALUES);
  });

  test('the report has counts, unreached routes and secrets', () => {
    expect(result.stdout).toMatch(/GET \/orgs\/<org>\/users +4 requests +200 401\n/);
    expect(result.stdout).toMatch(/no contract:\n {2}GET \/orgs\/:org\/unused\n\n/);
    expect(result.stdout).toContain('GET /orgs/<org>/users: users.passwordHash');
  });

  test.runIf(FRAMEWORK.startsWith('express'))('a RegExp is listed and left out', () => {
    expect(result.stdout).toMatch(/left out:\n {2}GET \/orgs\/:org`/);
  });

  test('with the draft in observe, the same requests have no mismatch', async () => {
    expect(await run(process.execPath, [APP], { env: { FRAMEWORK, CONTRACTS: `${cwd}/contracts.js` } })).toMatchObject({
      code: 0,
      stderr: '',
    });
  });
});

const TEST = `test('all', () => exercise(), 200000);`;
const RUNNERS = {
  'node:test': [{ 'a.cjs': `require('node:test')('all', () => require('${APP}')());` }, ['node', '--test', 'a.cjs']],
  Jest: [
    { 'a.spec.js': `const exercise = require('${APP}'); ${TEST}` },
    ['node', bin('jest/bin/jest.js'), '--forceExit', '--transform={}'],
  ],
  Vitest: [
    {
      'a.spec.mjs': `import exercise from '${APP}'; ${TEST}`,
      'vitest.config.mjs': 'export default { test: { globals: true, pool: "threads" } };',
    },
    ['node', bin('vitest/vitest.mjs'), 'run'],
  ],
  Mocha: [
    { 'a.cjs': `it('all', () => require('${APP}')());` },
    ['node', bin('mocha/bin/mocha.js'), '--timeout=0', 'a.cjs'],
  ],
  'a script with its own NODE_OPTIONS': [
    { 'package.json': JSON.stringify({ scripts: { test: `NODE_OPTIONS=--no-warnings REVERSED=1 node ${APP}` } }) },
    ['npm', 'test'],
  ],
};

describe.each(Object.keys(RUNNERS))('under %s', (name) => {
  test.each(['express', 'koa', 'fastify'])('%s gives the same draft', async (FRAMEWORK) => {
    const [files, command] = RUNNERS[name];
    const { read, draft } = project(`${name} ${FRAMEWORK}`, files);
    expect(await draft(['--', ...command], { FRAMEWORK })).toMatchObject({ code: 0 });
    expect(read()).toBe(EXPECTED);
  });
});

test("a Fastify route's own schemas go before samples, with inject", async () => {
  const app = `const app = require('fastify')().addSchema({ $id: 'task', type: 'object', required: ['id'], properties: { id: { type: 'integer' }, note: { type: 'string', nullable: true } } });
    const body = { type: 'object', required: ['kind'], properties: { kind: { enum: ['a', 'b'] }, size: { type: 'integer', minimum: 1, default: 3 } } };
    const schema = { body, querystring: { type: 'object', properties: { dry: { type: 'boolean' } } }, response: { 201: { $ref: 'task#' } } };
    const { CONTRACTS } = process.env;
    if (CONTRACTS) app.register(require('@routype/fastify').observe(require(CONTRACTS).contracts));
    app.register(async (scope) => scope.post('/', { schema }, (_request, reply) => reply.code(201).send({ id: 1, hash: 'x' })), { prefix: '/tasks' });
    app.inject({ method: 'POST', url: '/tasks/?dry=true', body: { kind: 'a', extra: 1 } });`;
  const { cwd, read, draft } = project('schemas', { 'a.cjs': app });
  await draft(['--', 'node', 'a.cjs']);
  expect(read().replace(/\s+/g, ' ')).toContain(
    "'/tasks/', { POST: { query: z.object({ dry: z.boolean().optional() }), body: z.object({ kind: z.enum(['a', 'b']), size: z.int().min(1).default(3), extra: z.number().optional(), }), " +
      'responses: { 201: z.object({ id: z.number(), note: z.string().nullable().optional() }) }',
  );
  expect((await run(process.execPath, ['a.cjs'], { cwd, env: { CONTRACTS: './contracts.js' } })).stderr).toBe('');
});

test('an Express app inside another, and an upload, keep their templates and files', async () => {
  const app = `const express = require('express');
    const inner = express().post(['/a', '/files{/:name}'], require('multer')().any(), (_req, res) => res.status(204).end());
    require('supertest')(express().use('/t/:tenant', inner)).post('/t/acme/files/x').field('title', 'A').attach('cover', Buffer.from('a'), 'a.png').then();`;
  const { read, draft } = project('inner', { 'a.cjs': app });
  await draft(['--', 'node', 'a.cjs']);
  expect(read()).toMatch(
    /'\/t\/<tenant>\/files\{\/<name>\}'.*media\.form\(z\.object\(\{ title: z\.string\(\), cover: z\.file\(\) /s,
  );
});

test('Ctrl-C ends a server, and the draft is written', async () => {
  const server =
    "const server = require('express')().get('/', (_req, res) => res.json([1])).listen(0, '127.0.0.1', () => console.log(server.address().port));";
  const { cwd, read } = project('server', { 'a.cjs': server });
  const child = spawn(process.execPath, [CLI, 'draft', '--', 'node', 'a.cjs'], { cwd });
  const [port] = await once(child.stdout, 'data');
  // The second response shows that the first is on record.
  for (const _ of [1, 2]) await (await fetch(`http://127.0.0.1:${Number(port)}`)).text();
  child.kill('SIGINT');
  await once(child, 'exit');
  expect(read()).toContain('200: z.array(z.number())');
});

test.each(compilers)('beside a tsconfig.json the draft is TypeScript, which %s compiles', async (name, compiler) => {
  const { read, draft } = project(name, { 'tsconfig.json': '{}' });
  await draft(['--', 'node', APP]);
  const use =
    "import { createClient } from 'routype/client'; import { contracts } from './contracts.js'; createClient(contracts).orgUser.GET({ params: { org: 'a', id: '7' } });";
  expect(
    (
      await compile(
        compiler,
        `drafted ${name}`,
        { 'contracts.ts': read('contracts.ts'), 'use.ts': use },
        { declaration: true },
      )
    ).errors,
  ).toBe('');
});

test("the command's output and exit code pass through", async () => {
  const { cwd, draft } = project('exit');
  const result = await draft(['--out', 'api/c.mjs', '--', 'sh', '-c', `node ${APP}; echo Failed; exit 3`]);
  expect(result).toMatchObject({ code: 3, stdout: expect.stringMatching(/^Failed\n/) });
  expect(
    await node(['--input-type=module', '-e', "console.log(String((await import('./api/c.mjs')).contracts.length))"], {
      cwd,
    }),
  ).toBe('7\n');
});

test.each([
  [['--', 'touch', 'ran'], 'contracts.js exists'],
  [['--force', '--', 'node', '-e', '0'], 'no request to a route'],
  [['--force', '--', 'no-such-command'], 'cannot run no-such-command'],
  [['npm', 'test'], 'after --'],
  [['--out', 'a.json', '--', 'touch', 'ran'], '.ts or a .js'],
  [['--forse', '--', 'touch', 'ran'], '--forse'],
])('draft %j is an error, and the file stays', async (args, words) => {
  const { cwd, read, draft } = project('errors', { 'contracts.js': 'mine' });
  const { code, stderr } = await draft(args);
  expect([code, stderr, read(), existsSync(`${cwd}/ran`)]).toEqual([1, expect.stringContaining(words), 'mine', false]);
});
