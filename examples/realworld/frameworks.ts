import type { Server } from 'node:http';

/** Each loads one server. */
export const FRAMEWORKS = new Map<string, () => Promise<{ server: Server }>>([
  ['express', () => import('./express.js')],
  ['koa', () => import('./koa.js')],
  ['fastify', () => import('./fastify.js')],
]);

/** Listens on loopback, and returns the origin. Port 0 takes any that is free. */
export const listen = (server: Server, port: number): Promise<string> =>
  new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      const address = server.address();
      resolve(`http://127.0.0.1:${typeof address === 'object' && address ? address.port : port}`);
    });
  });
