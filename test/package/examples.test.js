import { createServer } from 'node:http';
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
