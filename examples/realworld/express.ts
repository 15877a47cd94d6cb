import { createServer } from 'node:http';
import express from 'express';
import { group, typedRouter } from 'routype/express';
import swaggerUi from 'swagger-ui-express';
import * as api from './contracts.js';
import { document } from './docs.js';
import { createService, invalid } from './service/index.js';

const { users, articles } = createService();

const routes = group(
  '/',
  { context: (req) => ({ viewer: users.signedIn(req.headers.authorization) }) },
  ({ handle, group }) => [
    handle(api.login, { POST: (req) => users.login(req.body.user) }),
    handle(api.register, { POST: (req) => users.register(req.body.user) }),
    handle(api.profile, { GET: (req) => users.profile(req.params.username, req.viewer) }),
    handle(api.articles, { GET: (req) => articles.list(req.query, req.viewer) }),
    handle(api.article, { GET: (req) => articles.one(req.params.slug, req.viewer) }),
    handle(api.comments, { GET: (req) => articles.comments(req.params.slug, req.viewer) }),
    handle(api.tags, { GET: () => articles.tags() }),

    group('/', { context: ({ viewer }) => (viewer ? { user: viewer } : { status: 401 }) }, ({ handle }) => [
      handle(api.me, {
        GET: (req) => ({ status: 200, body: { user: req.user } }),
        PUT: (req) => users.update(req.user, req.body.user),
      }),
      handle(api.follow, {
        POST: (req) => users.follow(req.params.username, req.user, 'add'),
        DELETE: (req) => users.follow(req.params.username, req.user, 'delete'),
      }),
      handle(api.feed, { GET: (req) => articles.feed(req.query, req.user) }),
      handle(api.publish, { POST: (req) => articles.publish(req.body.article, req.user) }),
      handle(api.myArticle, {
        PUT: (req) => articles.update(req.params.slug, req.body.article, req.user),
        DELETE: (req) => articles.remove(req.params.slug, req.user),
      }),
      handle(api.favorite, {
        POST: (req) => articles.favorite(req.params.slug, req.user, 'add'),
        DELETE: (req) => articles.favorite(req.params.slug, req.user, 'delete'),
      }),
      handle(api.comment, { POST: (req) => articles.comment(req.params.slug, req.body.comment.body, req.user) }),
      handle(api.myComment, { DELETE: (req) => articles.removeComment(req.params.slug, req.params.id, req.user) }),
    ]),
  ],
);

export const router = typedRouter(routes, {
  badRequest: (_req, res, _next, issues) => res.status(422).json(invalid(issues)),
});

export const server = createServer(
  express().use('/api', router).use('/docs', swaggerUi.serve, swaggerUi.setup(document)),
);
