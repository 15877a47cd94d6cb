import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { Validator } from '@seriousme/openapi-schema-validator';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { listen, send } from '../support/http.js';
import { inRepo, run, startUntil } from '../support/run.js';

const START = ['--import', 'tsx', 'start.ts'];
const cwd = inRepo('examples');

test('each curl line that the examples print gets the status beside it, on all three frameworks', async () => {
  const printed = await startUntil('Ctrl+C', START, { cwd, env: { PORT: '0' } });
  const ports = [...printed.matchAll(/^ {2}\w+ +http:\/\/127.0.0.1:(\d+)$/gm)].map(([, port]) => port);
  const lines = [...printed.matchAll(/curl -i (?:-X (\w+) )?'?http:[^ ]+:\d+([^ ']+)'? +# (\d+)/g)];
  expect([ports.length, lines.length]).toEqual([3, 4]);
  for (const port of ports) {
    for (const [, method = 'GET', path, status] of lines) {
      expect((await send(port, `${method} ${path}`)).status, `${method} ${path}`).toBe(Number(status));
    }
  }
});

test('a port in use gets a clear message', async () => {
  const { port } = await listen(createServer());
  const { code, stderr } = await run(process.execPath, START, { cwd, env: { PORT: port } });
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(`^Port ${port}, for Express, is in use. .*PORT=\\d+ npm start\n$`),
  ]);
});

test("RealWorld's own test passes on all three frameworks", async () => {
  const args = ['--import', 'tsx', '--test', '--test-reporter=tap', 'realworld/realworld.test.ts'];
  expect(await run(process.execPath, args, { cwd })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('# pass 15'),
  });
});

test.each([
  ['realworld', 6],
  ['fullstack', 4],
])('%s has no cast, no any and no non-null assertion', (name, fewestFiles) => {
  const files = readdirSync(`${cwd}/${name}`, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const { AnyKeyword, AsExpression, NonNullExpression, TypeAssertionExpression } = ts.SyntaxKind;
  const found = [];
  function visit(node) {
    if ([AnyKeyword, AsExpression, NonNullExpression, TypeAssertionExpression].includes(node.kind))
      found.push(node.getText());
    ts.forEachChild(node, visit);
  }
  for (const file of files)
    visit(ts.createSourceFile(file, readFileSync(`${cwd}/${name}/${file}`, 'utf8'), ts.ScriptTarget.Latest, true));
  expect([files.length >= fewestFiles, files.includes('start.ts'), found]).toEqual([true, true, []]);
});

test('RealWorld serves a valid document of 19 operations', async () => {
  const [, port] = /:(\d+)\/docs/.exec(
    await startUntil('Ctrl+C', ['--import', 'tsx', 'realworld/start.ts', 'koa', '0'], { cwd }),
  );
  const { json } = await send(port, '/docs/openapi.json');
  expect([Object.values(json.paths).flatMap(Object.keys).length, json['x-routype-warnings']]).toEqual([19, undefined]);
  expect(await new Validator().validate(json)).toEqual({ valid: true });
});

test.each([
  [[], 'Write: npm run realworld'],
  [['hono'], 'Write: npm run realworld'],
  [['koa', 'x'], 'The port must be a number'],
])('RealWorld with %o says what is wrong', async (args, text) => {
  expect(await run(process.execPath, ['--import', 'tsx', 'realworld/start.ts', ...args], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(text),
  });
});
