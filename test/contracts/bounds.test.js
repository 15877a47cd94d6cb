import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import { contract } from '@routype/core';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { koaHosts } from '../support/hosts.js';
import { inRepo, node } from '../support/run.js';
import { CASES } from './bounded-body.js';

test.each(Object.keys(CASES))('%s: one request does not fill a heap of 256 MB', async (name) => {
  const [status] = CASES[name]();
  expect(await node(['--max-old-space-size=256', inRepo('test/contracts/bounded-body.js'), name])).toBe(`${status}\n`);
});

test.each(koaHosts)('on $name a 413 over HTTP/2 closes its stream', async (host) => {
  const route = host.handle(contract('a', '/', { POST: { body: z.any() } }), { POST() {} });
  const server = createServer(new host.framework().use(host.typedRouter([route], { bodyLimit: 10 })).callback());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const session = connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => [session.destroy(), server.close()]);
  const stream = session.request({ ':method': 'POST', 'content-type': 'application/json' });
  const closed = once(stream, 'close');
  stream.resume().write('1'.repeat(100));
  const [headers] = await once(stream, 'response');
  await closed;
  expect(headers[':status']).toBe(413);
});
