import { createServer } from 'node:http';

/** Serves a router on loopback, in a worker, and tells the parent its port. */
export async function listen(name, router) {
  const { default: framework } = await import(name);
  const server = await {
    express: () => createServer(framework().use(router)),
    koa: () => createServer(Object.assign(new framework(), { silent: true }).use(router).callback()),
    fastify: async () => (await framework().register(router).ready()).server,
  }[name]();
  process.on('disconnect', () => process.exit());
  server.listen({ port: 0, host: '127.0.0.1', backlog: 2000 }, () => process.send(server.address().port));
}
