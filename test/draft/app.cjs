// One app on each framework. It knows nothing of routype, until a test gives it the contracts to observe.
const { createServer } = require('node:http');
const { Readable } = require('node:stream');

const USER = { id: 7, email: 'ada@example.com', passwordHash: 'hunter2hash', deletedAt: null, roles: [] };

/** `[method, path, respond]`, under /orgs/:org. `respond(request)` gives `[status, body, type]`. */
const ROUTES = [
  ['get', '/users', () => [200, { users: [USER, { ...USER, nick: 'lovelace' }] }]],
  [
    'post',
    '/users',
    ({ body }) => (body?.email && delete body.password ? [201, USER] : [400, { message: 'No email' }]),
  ],
  ['get', '/users/:id', ({ params }) => (params.id === '7' ? [200, USER] : [404, { message: 'Not there' }])],
  ['put', '/users/:id', ({ params }) => (params.id === '7' ? [204] : [404, { message: 'Not there' }])],
  ['post', '/login', () => [200, 'Welcome', 'text/plain']],
  ['get', '/scores', () => [200, { 'ada@example.com': 1, 'bob@example.com': 2 }]],
  ['get', '/odd', () => [200, { 'content-type': 1, größe: 2, nested: { "'); process.exit(9); //": 3 } }]],
  ['get', '/download', () => [200, Readable.from(['{"secret":"streamedvalue"}']), 'application/json']],
  ['get', '/broken', () => JSON.parse('{')],
  ['get', '/unused', () => [204]],
];

const lacksLogin = ({ headers }) => !headers.authorization;

const FRAMEWORKS = {
  express(express, observer) {
    const app = express();
    if (observer) app.use(observer);
    app.use(require('compression')({ threshold: 0 }), express.json(), express.urlencoded({ extended: true }));
    app.use((req, res, next) => (lacksLogin(req) ? res.status(401).json({ message: 'Log in' }) : next()));
    const router = express.Router({ mergeParams: true });
    for (const [method, path, respond] of ROUTES) {
      router[method](path, (req, res) => {
        const [status, body, type] = respond(req);
        if (type) res.type(type);
        if (body?.pipe) body.pipe(res.set('Cache-Control', 'no-transform'));
        else res.status(status).send(body);
      });
    }
    router.get(/^\/v\d+$/, (_req, res) => res.json({}));
    app.use('/orgs', express.Router().use('/:org', router));
    return createServer(app.use((_error, _req, res, _next) => res.status(500).json({ message: 'Sorry' })));
  },

  koa(Koa, observer) {
    const app = new Koa();
    if (observer) app.use(observer);
    app.use(require('koa-compress')({ threshold: 0, br: false })).use(require('@koa/bodyparser').bodyParser());
    app.use(async (ctx, next) => {
      if (lacksLogin(ctx)) Object.assign(ctx, { status: 401, body: { message: 'Log in' } });
      else await next().catch(() => Object.assign(ctx, { status: 500, body: { message: 'Sorry' } }));
    });
    const router = new (require('@koa/router').Router)({ prefix: '/:org' });
    for (const [method, path, respond] of ROUTES) {
      router[method](path, (ctx) => {
        const [status, body, type] = respond({ params: ctx.params, body: ctx.request.body });
        Object.assign(ctx, { body, status, compress: !body?.pipe }, type && { type });
      });
    }
    return createServer(app.use(require('koa-mount')('/orgs', router.routes())).callback());
  },

  async fastify(fastify, observer) {
    const app = fastify();
    if (observer) await app.register(observer);
    app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, async (_request, text) => ({
      ...require('node:querystring').parse(text),
    }));
    app.addHook('onRequest', (request, reply, done) =>
      lacksLogin(request) ? reply.code(401).send({ message: 'Log in' }) : done(),
    );
    app.setErrorHandler((_error, _request, reply) => reply.code(500).send({ message: 'Sorry' }));
    async function routes(scope) {
      for (const [method, path, respond] of ROUTES) {
        scope[method](path, (request, reply) => {
          const [status, body, type] = respond(request);
          if (type) reply.type(type);
          reply.code(status).send(body);
        });
      }
    }
    await app.register(routes, { prefix: '/orgs/:org' }).ready();
    return app.server;
  },
};

const REQUESTS = [
  ['get', '/users', undefined, 401],
  ['get', '/users?page=2&tag=topsecret&tag=b', undefined, 200],
  ['get', '/users?page=1', undefined, 200],
  ['head', '/users?page=1', undefined, 200],
  ['post', '/users', { email: 'ada@example.com', password: 'hunter2', age: 36 }, 201],
  ['post', '/users', { email: 'bob@example.com', password: 'swordfish' }, 201],
  ['post', '/users', { junk: true }, 400],
  ['get', '/users/7', undefined, 200],
  ['get', '/users/424242', undefined, 404],
  ['put', '/users/7', { name: 'Augusta', bio: 'Countess' }, 204],
  ['put', '/users/424242', { name: 'Augusta' }, 404],
  ['post', '/login', 'user=ada&password=hunter2', 200],
  ['get', '/scores', undefined, 200],
  ['get', '/odd', undefined, 200],
  ['get', '/download', undefined, 200],
  ['get', '/broken', undefined, 500],
];

/** Sends every request. `CONTRACTS` names a draft to observe, and any mismatch is then an error. */
module.exports = async function exercise({ FRAMEWORK = 'express', CONTRACTS, REVERSED } = process.env) {
  const kind = FRAMEWORK.replace(/\d/, '');
  const mismatches = [];
  const observer =
    CONTRACTS &&
    require(`@routype/${kind}`).observe(require(CONTRACTS).contracts, { onMismatch: (each) => mismatches.push(each) });
  const server = await FRAMEWORKS[kind](require(FRAMEWORK), observer);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  for (const [method, path, body, status] of REVERSED ? REQUESTS.toReversed() : REQUESTS) {
    const request = require('supertest')(server)[method](`/orgs/orgs${path}`);
    await (status === 401 ? request : request.auth('sessiontoken', { type: 'bearer' })).send(body).expect(status);
  }
  await new Promise((resolve) => server.close(resolve));
  require('node:assert').deepEqual(mismatches, []);
  if (observer)
    require('node:assert').equal(
      observer.summary().reduce((sum, { requests }) => sum + requests, 0),
      REQUESTS.length,
    );
};

if (require.main === module) module.exports();
