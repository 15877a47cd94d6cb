import { expect, test } from 'vitest';
import { inRepo, node } from '../support/run.js';

test("OpenTelemetry's http.route is the pattern on all three frameworks", async () => {
  const spans = JSON.parse(await node([inRepo('test/neighbours/traced-server.cjs')]));
  expect(spans).toEqual(['express', 'koa', 'fastify'].map((host) => [`GET /${host}/<id:int>`, `/${host}/<id:int>`]));
});

test('Jest loads the packages as CommonJS', async () => {
  const config = { rootDir: inRepo('test/neighbours/jest'), testRegex: 'load\\.cjs$', transform: {} };
  const report = await node([
    inRepo('test/node_modules/jest/bin/jest.js'),
    '--json',
    '--config',
    JSON.stringify(config),
  ]);
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 3, numFailedTests: 0 });
});
