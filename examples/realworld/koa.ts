import { createServer } from 'node:http';
import Koa from 'koa';
import mount from 'koa-mount';
import serve from 'koa-static';
import { group, route, typedRouter } from 'routype/koa';
import swaggerUi from 'swagger-ui-dist';
import * as api from './contracts.js';
import { document } from './docs.js';
import { createService, invalid } from './service/index.js';

const { users, articles } = createService();

const routes = group(
  '/',
  { context: (ctx) => ({ viewer: users.signedIn(ctx.headers.authorization) }) },
  ({ handle, group }) => [
    handle(api.login, { POST: (ctx) => users.login(ctx.request.body.user) }),
    handle(api.register, { POST: (ctx) => users.register(ctx.request.body.user) }),
    handle(api.profile, { GET: (ctx) => users.profile(ctx.params.username, ctx.state.viewer) }),
    handle(api.articles, { GET: (ctx) => articles.list(ctx.query, ctx.state.viewer) }),
    handle(api.article, { GET: (ctx) => articles.one(ctx.params.slug, ctx.state.viewer) }),
    handle(api.comments, { GET: (ctx) => articles.comments(ctx.params.slug, ctx.state.viewer) }),
    handle(api.tags, { GET: () => articles.tags() }),

    group('/', { context: ({ state: { viewer } }) => (viewer ? { user: viewer } : { status: 401 }) }, ({ handle }) => [
      handle(api.me, {
        GET: (ctx) => ({ status: 200, body: { user: ctx.state.user } }),
        PUT: (ctx) => users.update(ctx.state.user, ctx.request.body.user),
      }),
      handle(api.follow, {
        POST: (ctx) => users.follow(ctx.params.username, ctx.state.user, 'add'),
        DELETE: (ctx) => users.follow(ctx.params.username, ctx.state.user, 'delete'),
      }),
      handle(api.feed, { GET: (ctx) => articles.feed(ctx.query, ctx.state.user) }),
      handle(api.publish, { POST: (ctx) => articles.publish(ctx.request.body.article, ctx.state.user) }),
      handle(api.myArticle, {
        PUT: (ctx) => articles.update(ctx.params.slug, ctx.request.body.article, ctx.state.user),
        DELETE: (ctx) => articles.remove(ctx.params.slug, ctx.state.user),
      }),
      handle(api.favorite, {
        POST: (ctx) => articles.favorite(ctx.params.slug, ctx.state.user, 'add'),
        DELETE: (ctx) => articles.favorite(ctx.params.slug, ctx.state.user, 'delete'),
      }),
      handle(api.comment, {
        POST: (ctx) => articles.comment(ctx.params.slug, ctx.request.body.comment.body, ctx.state.user),
      }),
      handle(api.myComment, {
        DELETE: (ctx) => articles.removeComment(ctx.params.slug, ctx.params.id, ctx.state.user),
      }),
    ]),
  ],
);

export const router = typedRouter(routes, {
  badRequest(ctx, _next, issues) {
    ctx.status = 422;
    ctx.body = invalid(issues);
  },
});

const docs = typedRouter(
  [
    route('docs', '/docs', { GET: (ctx) => ctx.redirect('/docs/') }),
    route('document', '/docs/openapi.json', { GET: (ctx) => Object.assign(ctx, { body: document }) }),
    route('settings', '/docs/swagger-initializer.js', {
      GET: (ctx) =>
        Object.assign(ctx, { type: 'js', body: "SwaggerUIBundle({ url: 'openapi.json', dom_id: '#swagger-ui' })" }),
    }),
  ],
  { trailingSlash: 'strict' },
);

const app = new Koa()
  .use(mount('/api', router))
  .use(docs)
  .use(mount('/docs', serve(swaggerUi.getAbsoluteFSPath())));

export const server = createServer(app.callback());
