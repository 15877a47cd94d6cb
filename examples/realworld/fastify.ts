import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import Fastify from 'fastify';
import { group, typedRouter } from 'routype/fastify';
import * as api from './contracts.js';
import { document } from './docs.js';
import * as handlers from './handlers/fastify.js';
import { invalid } from './service/index.js';

const routes = group('/', { context: (req) => handlers.findViewer(req.headers.authorization) }, ({ handle, group }) => [
  handle(api.login, handlers.login),
  handle(api.register, handlers.register),
  handle(api.profile, handlers.profile),
  handle(api.articles, handlers.articles),
  handle(api.article, handlers.article),
  handle(api.comments, handlers.comments),
  handle(api.tags, handlers.tags),

  group('/', { context: ({ viewer }) => (viewer ? { user: viewer } : { status: 401 }) }, ({ handle }) => [
    handle(api.me, handlers.me),
    handle(api.follow, handlers.follow),
    handle(api.feed, handlers.feed),
    handle(api.publish, handlers.publish),
    handle(api.myArticle, handlers.myArticle),
    handle(api.favorite, handlers.favorite),
    handle(api.comment, handlers.comment),
    handle(api.myComment, handlers.myComment),
  ]),
]);

export const router = typedRouter(routes, {
  contracts: api.contracts,
  unguarded: 'throw',
  trailingSlash: 'ignore',
  badRequest: (_req, reply, issues) => reply.code(422).send(invalid(issues)),
});

const app = Fastify()
  .register(router, { prefix: '/api' })
  .register(swagger, { mode: 'static', specification: { document: JSON.parse(JSON.stringify(document)) } })
  .register(swaggerUi, { routePrefix: '/docs' });
await app.ready();

export const server = app.server;
