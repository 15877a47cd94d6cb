// V8 may discard a function's optimized code once or twice, as it learns. If it does so again and again, every request pays.
import { expect, test } from 'vitest';
import { inRepo, node } from '../support/run.js';

const program = (trailingSlash) => `
  const { createRouter, route } = require('@routype/core');
  const routes = [route('list', '/users?<page:uint=1>', { GET() {} }), route('one', '/users/<id:int>', { GET() {} })];
  const { match } = createRouter(routes, { trailingSlash: '${trailingSlash}' });
  for (let n = 0; n < 200_000; n++) match('GET', n % 3 ? '/users/' + n : '/users?page=' + n);
`;

test.each(['ignore', 'strict', 'redirect'])("with trailingSlash: '%s' the lookup stays optimized", async (slash) => {
  const flags = ['--trace-opt', '--trace-deopt', '--no-concurrent-recompilation'];
  const trace = await node([...flags, '-e', program(slash)], { cwd: inRepo('test') });
  expect(trace).toMatch(/completed \w+ .*<JSFunction walk /);
  expect(trace.match(/^\[bailout /gm)?.length ?? 0).toBeLessThan(20);
});
