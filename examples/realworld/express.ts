import { createServer } from 'node:http';
import express from 'express';
import { group, typedRouter } from 'routype/express';
import swaggerUi from 'swagger-ui-express';
import * as api from './contracts.js';
import { document } from './docs.js';
import * as handlers from './handlers/express.js';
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
  badRequest: (_req, res, _next, issues) => res.status(422).json(invalid(issues)),
});

export const server = createServer(
  express().use('/api', router).use('/docs', swaggerUi.serve, swaggerUi.setup(document)),
);
