import sanitize from 'express-mongo-sanitize';
import hpp from 'hpp';
import koaQs from 'koa-qs';
import qs from 'qs';
import { describe, expect, test } from 'vitest';
import { expressHosts, fastifyHosts, hosts, koaHosts } from '../support/hosts.js';
import { addEarly, addNative, addRouter, appOf, start, twins } from './twins.js';

const pattern = '?<tenant>&<page:uint=1>&<debug:bool?>&<ids:int[]>';

/** Express 5 parses anew each time, so middleware first pins the query, as its sanitizers do. */
function editing(host, edit) {
  return (request) => {
    if (host.name === 'Express 5') Object.defineProperty(request, 'query', { value: request.query, writable: true });
    edit(request.query);
  };
}

describe.each(hosts)('$name', (host) => {
  const handler = host.answer(({ query, typedRoute }) => ({ ...query, declared: typedRoute?.query }));
  const defaults = { tenant: 'a', page: 1, ids: [] };

  const EDITS = [
    ['changed', '?tenant=theirs', (query) => Object.assign(query, { tenant: 'mine' }), { tenant: 'mine' }],
    ['added', '', (query) => Object.assign(query, { tenant: 'mine' }), { tenant: 'mine' }],
    ['removed', '?tenant=a&debug=1&page=7', (query) => delete query.debug && delete query.page, {}],
    ['mended', '?tenant=a&page=x', (query) => Object.assign(query, { page: '3' }), { page: 3 }],
    [
      'typed already',
      '?tenant=a',
      (query) => Object.assign(query, { page: 3, debug: false, ids: [1, '2'] }),
      { page: 3, debug: false, ids: [1, 2] },
    ],
    ['shortened in place', '?tenant=a&ids=1&ids=2', (query) => query.ids.pop(), { ids: [1] }],
  ];

  test.each(EDITS)(
    'a key that middleware has %s reaches the handler, typed',
    async (_about, search, edit, expected) => {
      const ask = await twins(host, { pattern, handler, setUp: (app) => addEarly(host, app, editing(host, edit)) });
      const [typed, native] = await ask(search);
      expect(typed.json).toEqual({ ...defaults, ...expected, declared: { ...defaults, ...expected } });
      expect([typed.json.tenant, 'debug' in typed.json]).toEqual([native.json.tenant, 'debug' in native.json]);
    },
  );

  test.each(EDITS)("a key that a group's guard has %s does too", async (_about, search, edit, expected) => {
    const use = [host.guard(({ query }) => void edit(query))];
    const ask = await host.serve(
      host.typedRouter(host.group('/', { use }, ({ route }) => [route('a', `/${pattern}`, { GET: handler })])),
    );
    expect((await ask(`/${search}`)).json).toEqual({
      ...defaults,
      ...expected,
      declared: { ...defaults, ...expected },
    });
  });

  test.each([
    (query) => Object.assign(query, { page: -1 }),
    (query) => Object.assign(query, { tenant: { $ne: '' } }),
    (query) => delete query.tenant,
  ])('an edit is checked: %s', async (edit) => {
    const ask = await twins(host, { pattern, handler, setUp: (app) => addEarly(host, app, editing(host, edit)) });
    expect((await ask('?tenant=a'))[0].status).toBe(400);
  });

  test('what a parser that nests does by itself is no edit', async () => {
    const setUp = {
      express: (app) => app.set('query parser', 'extended'),
      koa: koaQs,
      fastify: (app) => addEarly(host, app, () => {}),
    }[host.kind];
    const ask = await twins(host, {
      pattern: '?<page[size]:uint>&<ids:int[]>&<q>',
      handler,
      setUp,
      settings: [{ querystringParser: qs.parse }],
    });
    const ids = Array.from({ length: 30 }, (_, index) => index);
    const [typed] = await ask(`?page[size]=5&q=a+%2B&${ids.map((id) => `ids[${id}]=${id}`).join('&')}`);
    expect(typed.json.declared).toEqual({ 'page[size]': 5, ids, q: 'a +' });
  });

  test.each([
    ['/', '/home/'],
    ['/old/', '/home/'],
    ['/home', '/home/'],
  ])('a rewrite of %s to %s is served, and not redirected', async (from, to) => {
    const rewrite = (url) => (url === from ? to : url);
    const app = appOf(host, {}, { rewriteUrl: ({ url }) => rewrite(url) });
    if (host.kind !== 'fastify')
      addEarly(host, app, (request) => void Object.assign(request, { url: rewrite(request.url) }));
    addRouter(
      host,
      app,
      host.typedRouter([host.route('home', '/home', { GET: handler })], { trailingSlash: 'redirect' }),
    );
    const ask = await start(host, app);
    expect((await ask(from)).status).toBe(200);
    expect((await ask('/home/?a=1')).headers.location).toBe('/home?a=1');
  });
});

describe.each([...expressHosts, ...koaHosts])('$name', (host) => {
  const show = host.answer(({ query, params, routeName }) => ({ query: { ...query }, params, routeName }));
  const forwardTo = (url) => host.guard((request) => void Object.assign(request, { url }));

  test('after a forward the next route, typed or native, sees its own values', async () => {
    const app = appOf(host);
    const old = (name, url) => host.route(name, `/${name}/<old:int>?<n:int>`, { GET: forwardTo(url) });
    addRouter(host, app, host.typedRouter([old('a', '/typed?m=2'), old('b', '/native?m=2')]));
    addRouter(host, app, host.typedRouter([host.route('typed', '/typed?<m:int>&<n:int=0>', { GET: show })]));
    addNative(host, app, 'GET', '/native', show);
    const ask = await start(host, app);
    const [typed, native] = [(await ask('/a/1?n=1')).json, (await ask('/b/1?n=1')).json];
    // Express 4 parses the query once, so its own routes never see that of a forward.
    const own = host.name === 'Express 4' ? { n: '1' } : { m: '2' };
    expect(typed).toEqual({ query: { m: 2, n: 0 }, params: {}, routeName: 'typed' });
    expect([native.query, native.params]).toEqual([own, {}]);
  });
});

describe.each(expressHosts)('$name', (host) => {
  const handler = (req, res) => res.json({ ...req.query });
  const pin = (descriptor) => (req, _res, next) =>
    Object.defineProperty(req, 'query', { value: req.query, ...descriptor }) && next();

  test('after hpp() a repeated key has its last value', async () => {
    const ask = await twins(host, {
      pattern: '?<page:uint>',
      handler,
      setUp: (app) => app.use(pin({ writable: true }), hpp()),
    });
    expect(await ask('?page=1&page=2')).toMatchObject([{ json: { page: 2 } }, { json: { page: '2' } }]);
  });

  test.each([{ writable: true }, { writable: false }, { writable: true, configurable: true }])(
    'works after a sanitizer defines the query with %o',
    async (descriptor) => {
      const ask = await twins(host, { pattern: '?<page:uint>', handler, setUp: (app) => app.use(pin(descriptor)) });
      expect((await ask('?page=1&a=b'))[0].json).toEqual({ page: 1, a: 'b' });
    },
  );

  test('what express-mongo-sanitize removes stays removed', async () => {
    const ask = await twins(host, {
      pattern: '?<$where?>&<q>',
      handler,
      setUp: (app) => app.use(pin({ writable: true }), sanitize()),
    });
    expect((await ask('?$where=1&q=a')).map(({ json }) => json)).toEqual([{ q: 'a' }, { q: 'a' }]);
  });

  test('app.handle forwards without the typed values', async () => {
    const app = appOf(host);
    const GET = (req, res) => app.handle(Object.assign(req, { url: '/native?n=2' }), res);
    app.use(host.typedRouter([host.route('old', '/old?<n:int>', { GET })])).get('/native', handler);
    expect((await (await start(host, app))('/old?n=1')).json).toEqual({ n: host.name === 'Express 4' ? '1' : '2' });
  });

  test("'strict' tells /mount from /mount/", async () => {
    const ask = await host.serve(
      host.typedRouter([host.route('top', '/', { GET: handler })], { trailingSlash: 'strict' }),
      { prefix: '/mount' },
    );
    expect([(await ask('/mount/')).status, (await ask('/mount')).status, (await ask('/mount?a=1')).status]).toEqual([
      200, 404, 404,
    ]);
  });
});

describe.each(fastifyHosts)('$name', (host) => {
  const handler = ({ params, query }) => ({ ...params, ...query });

  test.each(['onRequest', 'preValidation', 'preHandler'])('edits in %s reach the handler, typed', async (hook) => {
    const edit = async ({ params, query }) =>
      void Object.assign(query, { n: '2' }, Object.assign(params, { who: 'ada', id: '8' }) && {});
    const ask = await twins(host, {
      pattern: '/<who>/<id:int>?<n:int>',
      path: '/:who/:id',
      handler,
      setUp: (app) => app.addHook(hook, edit),
    });
    expect((await ask('/me/7?n=1')).map(({ json }) => json)).toEqual([
      { who: 'ada', id: 8, n: 2 },
      { who: 'ada', id: '8', n: '2' },
    ]);
  });

  test('a parameter that is edited to what its type refuses is a 400', async () => {
    const ask = await twins(host, {
      pattern: '/<id:int>',
      handler,
      setUp: (app) => addEarly(host, app, ({ params }) => void Object.assign(params, { id: 'me' })),
    });
    expect((await ask('/7'))[0].json.issues).toMatchObject([{ in: 'path', name: 'id' }]);
  });

  test("with a schema, its defaults and a guard's edit both arrive", async () => {
    const schema = {
      querystring: {
        type: 'object',
        properties: {
          size: { type: 'integer', default: 20 },
          sort: { type: 'string', default: 'new' },
          tenant: { type: 'string' },
        },
      },
    };
    const onRequest = async ({ query }) => void Object.assign(query, { tenant: 'mine' });
    const ask = await twins(host, {
      pattern: '?<size:uint>&<sort?>&<tenant>',
      handler: { schema, onRequest, handler },
    });
    expect((await ask('?tenant=theirs')).map(({ json }) => json)).toEqual(
      Array(2).fill({ size: 20, sort: 'new', tenant: 'mine' }),
    );
  });
});
