import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { group, route, typedRouter } from '@routype/express';
import cors from 'cors';
import supertest from 'supertest';
import { beforeEach, describe, expect, test } from 'vitest';
import { expressHosts } from '../support/hosts.js';
import { listen } from '../support/http.js';

const PUBLIC = fileURLToPath(new URL('public', import.meta.url));
const show = (req, res) => res.json({ params: req.params, query: req.query });
const user = route('user', '/users/<id:int>?<n:int=1>', { GET: show });
const says = (text) => (_req, res) => res.send(text);

describe.each(expressHosts)('$name', ({ framework: express }) => {
  // Given an app, supertest would listen on every interface. So one server on loopback serves each in turn.
  let app;
  let port;
  beforeEach(async () => {
    ({ port } = await listen(createServer((req, res) => app(req, res))));
  });
  function request(next) {
    app = next;
    return supertest(`http://127.0.0.1:${port}`);
  }
  const serve = (...args) => request(express().use(...args));

  test("is mounted with parameters, and its own go over the mount's", async () => {
    const { body } = await serve('/t/:tenant/:id', typedRouter([user])).get('/t/acme/outer/users/7');
    expect(body.params).toEqual({ tenant: 'acme', id: 7 });
  });

  test('works inside a Router', async () => {
    const router = express.Router({ mergeParams: true }).use('/v1', typedRouter([user]));
    expect((await serve('/t/:tenant', router).get('/t/acme/v1/users/7')).body.params).toEqual({
      tenant: 'acme',
      id: 7,
    });
  });

  test("native routes before it win, and a 405 hides those after it unless it is 'next'", async () => {
    const appWith = (options) =>
      request(
        express()
          .get('/users/1', says('before'))
          .use(typedRouter([user], options))
          .post('/users/:id', says('after')),
      );
    await appWith().get('/users/1').expect('before');
    await appWith().post('/users/2').expect(405);
    await appWith({ methodNotAllowed: 'next' }).post('/users/2').expect('after');
  });

  test.each([
    ['next()', undefined, 'second, last'],
    ["next('route')", 'route', 'last'],
    ["next('router')", 'router', 'outside'],
  ])("%s goes on, with the host's params and query put back", async (_about, signal, path) => {
    const seen = [];
    const note = (name) => (_req, _res, next) => {
      seen.push(name);
      next();
    };
    const GET = [(_req, _res, next) => next(signal), note('second')];
    const inner = express.Router().use(typedRouter([route('r', '/<id:int>?<n:int>', { GET })]), note('last'), show);
    const { body } = await serve(inner, note('outside'), show).get('/7?n=2');
    expect([seen.join(', '), body]).toEqual([path, { params: {}, query: { n: '2' } }]);
  });

  test('express.json fits in a list, and its errors reach error middleware', async () => {
    const POST = [express.json(), (req, res) => res.json([req.params.id, req.body])];
    const onError = (error, req, res, _next) => res.status(error.status).json([error.type, req.typedRoute.params]);
    const post = () => serve(typedRouter([route('r', '/<id:int>', { POST })]), onError).post('/7');
    await post()
      .send({ a: 1 })
      .expect(200, [7, { a: 1 }]);
    await post()
      .type('json')
      .send('{')
      .expect(400, ['entity.parse.failed', { id: 7 }]);
  });

  test('error middleware in a list catches what comes before it', async () => {
    const GET = [() => Promise.reject(), says('skipped'), (error, _req, res, _next) => res.send(error.message)];
    await serve(typedRouter([route('r', '/', { GET })]))
      .get('/')
      .expect(/failed with undefined/);
  });

  test('cors in a group answers a preflight and marks responses', async () => {
    const routes = group('/api', { use: [cors()] }, ({ route }) => [route('r', '/<id:int>', { PUT: show })]);
    const preflight = serve(typedRouter(routes)).options('/api/7').set('Access-Control-Request-Method', 'PUT');
    await preflight.expect(204).expect('Access-Control-Allow-Methods', /PUT/);
    await serve(typedRouter(routes)).put('/api/7').expect(200).expect('Access-Control-Allow-Origin', '*');
  });

  test('express.static serves beside it, and from a list', async () => {
    await serve(typedRouter([user]), express.static(PUBLIC))
      .get('/note.txt')
      .expect('static text\n');
    const files = route('files', '/<name>.txt', { GET: [express.static(PUBLIC), says('no such file')] });
    await serve(typedRouter([files]))
      .get('/note.txt')
      .expect('static text\n');
    await serve(typedRouter([files]))
      .get('/other.txt')
      .expect('no such file');
  });

  test('metrics tools find the pattern in req.route.path', async () => {
    const labelled = route('r', '/<id:int>', { GET: (req, res) => res.send(req.route.path) });
    await serve(typedRouter([labelled]))
      .get('/7')
      .expect('/<id:int>');
  });

  test('passing the function itself says how to call it', async () => {
    const onError = (error, _req, res, _next) => res.send(error.message);
    await serve(typedRouter, onError)
      .get('/')
      .expect(/app\.use\(typedRouter\(routes\)\)/);
  });
});

test.each(expressHosts)('on $name a label tries as many layers among 300 mounts as beside one', async (host) => {
  async function layersTried(count) {
    const app = host.framework();
    for (let index = 1; index < count; index++) app.use(`/other${index}`, host.framework.Router());
    let tried = 0;
    function GET(req, res) {
      tried = 0;
      const { label } = req.typedRoute;
      res.json({ label, tried });
    }
    app.use('/t/:tenant', typedRouter([route('user', '/users/<id:int>', { GET })]));
    for (const layer of (app._router ?? app.router).stack) {
      const { match } = layer;
      layer.match = function (path) {
        tried++;
        return match.call(this, path);
      };
    }
    const ask = await listen(createServer(app));
    expect((await ask('/t/first/users/1')).json.tried).toBeGreaterThanOrEqual(count);
    return (await ask('/t/second/users/1')).json;
  }
  const few = await layersTried(1);
  expect(few.label).toBe('/t/:tenant/users/<id:int>');
  expect(await layersTried(300)).toEqual(few);
});
