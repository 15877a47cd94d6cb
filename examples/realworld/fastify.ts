import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import Fastify from 'fastify';
import { group, typedRouter } from 'routype/fastify';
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
  trailingSlash: 'ignore',
  badRequest: (_req, reply, issues) => reply.code(422).send(invalid(issues)),
});

const app = Fastify()
  .register(router, { prefix: '/api' })
  .register(swagger, { mode: 'static', specification: { document: JSON.parse(JSON.stringify(document)) } })
  .register(swaggerUi, { routePrefix: '/docs' });
await app.ready();

export const server = app.server;
