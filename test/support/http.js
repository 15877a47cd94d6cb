import { once } from 'node:events';
import { request } from 'node:http';
import { onTestFinished } from 'vitest';

/** Sends a target exactly as written. `fetch` would tidy it first. */
export function send(port, line, { headers, body } = {}) {
  const [method, path] = line.includes(' ') ? line.split(' ') : ['GET', line];
  return new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port, method, path, headers, agent: false };
    const sent = request(options, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      const json = text && /json/.test(response.headers['content-type']) ? JSON.parse(text) : undefined;
      resolve({ status: response.statusCode, headers: response.headers, text, json });
    });
    sent.on('error', reject).end(body);
  });
}

/** Serves on loopback until the running test ends, and gives the function that asks it. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(
    () =>
      new Promise((resolve) => {
        server.close(resolve);
        server.closeAllConnections?.();
      }),
  );
  const { port } = server.address();
  return Object.assign((line, options) => send(port, line, options), { port });
}

export const asJson = (value) => ({ headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) });

/** Like `fetch`, on a server from `listen`. The connection is not kept, so that the server can close. */
export const fetchFrom = ({ port }, path, init = {}) =>
  fetch(`http://127.0.0.1:${port}${path}`, { ...init, headers: { connection: 'close', ...init.headers } });
