import { describe, expect, test } from 'vitest';
import { inRepo, node } from '../support/run.js';

const NAMES = ['GET /api/users/<id:int>', 'GET /api/files/**path'];

describe.each(['express4', 'express', 'koa2', 'koa', 'fastify4', 'fastify'])('on %s', (framework) => {
  test.each([
    ['opentelemetry', 'spans', NAMES],
    ['sentry', 'spans and events', [...NAMES, ...NAMES]],
    ['prometheus', 'series', NAMES],
  ])('%s names its %s by the label', async (tool, _what, names) => {
    expect(JSON.parse(await node([inRepo('test/parity/monitored-server.cjs'), tool, framework]))).toEqual(names);
  });
});
