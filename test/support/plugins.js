// The real compression and CORS plugins of each framework.
import fastifyCompress from '@fastify/compress';
import fastifyCors from '@fastify/cors';
import koaCors from '@koa/cors';
import compression from 'compression';
import cors from 'cors';
import fastify4Compress from 'fastify4-compress';
import fastify4Cors from 'fastify4-cors';
import koaCompress from 'koa-compress';

export function addCompression(host, app) {
  if (host.kind === 'fastify')
    app.register(host.name === 'Fastify 4' ? fastify4Compress : fastifyCompress, { threshold: 0 });
  else app.use(host.kind === 'koa' ? koaCompress({ threshold: 0, br: false }) : compression({ threshold: 0 }));
}

export function addCors(host, app) {
  if (host.kind === 'fastify') app.register(host.name === 'Fastify 4' ? fastify4Cors : fastifyCors, { origin: true });
  else app.use(host.kind === 'koa' ? koaCors({ origin: (ctx) => ctx.get('origin') }) : cors({ origin: true }));
}
