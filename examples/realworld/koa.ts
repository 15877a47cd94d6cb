import { createServer } from 'node:http';
import Koa from 'koa';
import mount from 'koa-mount';
import serve from 'koa-static';
import { group, route, typedRouter } from 'routype/koa';
import swaggerUi from 'swagger-ui-dist';
import * as api from './contracts.js';
import { document } from './docs.js';
import * as handlers from './handlers/koa.js';
import { invalid } from './service/index.js';

const routes = group('/', { context: (ctx) => handlers.findViewer(ctx.headers.authorization) }, ({ handle, group }) => [
  handle(api.login, handlers.login),
  handle(api.register, handlers.register),
  handle(api.profile, handlers.profile),
  handle(api.articles, handlers.articles),
  handle(api.article, handlers.article),
  handle(api.comments, handlers.comments),
  handle(api.tags, handlers.tags),

  group('/', { context: ({ state: { viewer } }) => (viewer ? { user: viewer } : { status: 401 }) }, ({ handle }) => [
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
