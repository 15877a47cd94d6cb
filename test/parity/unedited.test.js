// Most requests are not edited, and take a short way. Each of these is close to one, and must not be taken for it.
import koaQs from 'koa-qs';
import { describe, expect, test } from 'vitest';
import { fastifyHosts, hosts, koaHosts } from '../support/hosts.js';
import { addEarly } from './twins.js';

const PATTERN = '/items?<page:uint=1>&<sort:new|top=new>&<owner?>';

describe.each(hosts)('$name', (host) => {
  const router = () => host.typedRouter([host.route('items', PATTERN, { GET: host.answer(({ query }) => query) })]);
  const editing = (edit) => (app) =>
    addEarly(host, app, (request) => {
      if (host.name === 'Express 5') Object.defineProperty(request, 'query', { value: request.query, writable: true });
      edit(request.query);
    });

  test.each([
    ['', {}],
    ['?page=2&sort=top', { page: 2, sort: 'top' }],
    ['?page=02&sort=', { page: 2 }],
    ['?owner=a+b', { owner: 'a b' }],
    ['?page=2&utm=x', { page: 2, utm: 'x' }],
    ['?pages=2', { pages: '2' }],
  ])('the query of /items%s has the typed keys, and any others as sent', async (search, expected) => {
    const ask = await host.serve(router());
    expect((await ask(`/items${search}`)).json).toEqual({ page: 1, sort: 'new', ...expected });
  });

  test.each([
    ['a changed value', (query) => Object.assign(query, { page: '3' }), { page: 3, owner: 'ada' }],
    ['a removed key with a default', (query) => delete query.page, { page: 1, owner: 'ada' }],
    ['a removed optional key', (query) => delete query.owner, { page: 2 }],
    [
      'an added key with a default',
      (query) => Object.assign(query, { sort: 'top' }),
      { page: 2, owner: 'ada', sort: 'top' },
    ],
    ['an added undeclared key', (query) => Object.assign(query, { user: 'x' }), { page: 2, owner: 'ada', user: 'x' }],
  ])('%s reaches the handler', async (_, edit, expected) => {
    const ask = await host.serve(router(), { setUp: editing(edit) });
    expect((await ask('/items?page=2&owner=ada')).json).toEqual({ sort: 'new', ...expected });
  });

  test('removing the one key, which is invalid, mends the query', async () => {
    const ask = await host.serve(router(), { setUp: editing((query) => delete query.page) });
    expect((await ask('/items?page=x')).json).toEqual({ page: 1, sort: 'new' });
  });

  test('a list in the place of a value with the same text does not reach the handler', async () => {
    const ask = await host.serve(router(), { setUp: editing((query) => Object.assign(query, { owner: ['ada'] })) });
    expect((await ask('/items?owner=ada')).json.owner).toBe('ada');
  });
});

describe.each(koaHosts)('$name', (host) => {
  const router = (handler = host.answer(({ query }) => query), options = {}) =>
    host.typedRouter([host.route('items', PATTERN, { GET: handler })], options);

  test("Koa's parser does not run for a query of declared keys", async () => {
    const ask = await host.serve(router(host.answer(({ request }) => ({ isParsed: '_querycache' in request }))));
    expect((await ask('/items?page=2')).json).toEqual({ isParsed: false });
  });

  test("a parser of the app's own does, as it may add keys", async () => {
    const setUp = (app) => Object.defineProperty(app.request, 'query', { get: () => ({ page: '2', locale: 'en' }) });
    const ask = await host.serve(router(), { setUp });
    expect((await ask('/items?page=2')).json).toEqual({ page: 2, sort: 'new', locale: 'en' });
  });

  test('a query that middleware has defined on the request counts as an edit', async () => {
    const pin = ({ request }) =>
      void Object.defineProperty(request, 'query', { value: { page: '3' }, configurable: true });
    const ask = await host.serve(router(), { setUp: (app) => addEarly(host, app, pin) });
    expect((await ask('/items?page=2')).json).toEqual({ page: 3, sort: 'new' });
  });

  test('badRequest sees the invalid query as it was sent', async () => {
    const ask = await host.serve(router(undefined, { badRequest: host.answer(({ query }) => ({ ...query })) }));
    expect((await ask('/items?page=x')).json).toEqual({ page: 'x' });
  });

  test.each([
    ["Koa's parser", () => {}],
    ['koa-qs', (app) => koaQs(app)],
  ])('once the route has ended, middleware reads and assigns the query of %s', async (_, addParser) => {
    async function outer(ctx, next) {
      await next();
      const after = { ...ctx.query };
      ctx.query = { page: '9' };
      ctx.body = { after, url: ctx.url, assigned: { ...ctx.query } };
    }
    const ask = await host.serve(router(), { setUp: (app) => addParser(app.use(outer)) });
    expect((await ask('/items?page=2')).json).toEqual({
      after: { page: '2' },
      url: '/items?page=9',
      assigned: { page: '9' },
    });
  });
});

describe.each(fastifyHosts)('$name', (host) => {
  /** Resolves to what an `onRequest` hook saw, and what the handler got after its edit. */
  async function serve(pattern, url, edit = () => {}) {
    let seen;
    const hook = host.guard(({ params }) => {
      seen = { ...params };
      edit(params);
    });
    const router = host.typedRouter([host.route('one', pattern, { GET: host.answer(({ params }) => params) })]);
    const { status, json } = await (await host.serve(router, { setUp: (app) => app.addHook('onRequest', hook) }))(url);
    return { seen, got: status === 200 ? json : status };
  }

  test.each([
    ['/users/<id:int>', '/users/7', { id: '7' }, { id: 7 }],
    ['/users/<id:int>', '/users/007', { id: '007' }, { id: 7 }],
    ['/users/<id>', '/users/a;b', { id: 'a;b' }, { id: 'a;b' }],
    ['/users/<id>.', '/users/a.', { id: 'a' }, { id: 'a' }],
    ['/é/<id>', '/%C3%A9/a', { id: 'a' }, { id: 'a' }],
  ])("for %s and %s a hook sees the pattern's parameters", async (pattern, url, seen, got) => {
    expect(await serve(pattern, url)).toEqual({ seen, got });
  });

  test.each([
    [(params) => Object.assign(params, { id: '8' }), { id: 8, tab: 'a' }],
    [(params) => Object.assign(params, { id: 8 }), { id: 8, tab: 'a' }],
    [(params) => Object.assign(params, { tenant: 't' }), { id: 7, tab: 'a', tenant: 't' }],
    [(params) => Object.assign(params, { id: '7.0' }), 400],
    [(params) => delete params.id, 400],
  ])("a hook's edit is found: %s", async (edit, got) => {
    expect((await serve('/users/<id:int>/<tab>', '/users/7/a', edit)).got).toEqual(got);
  });
});
