// Each contender does the same work: method and target in, route and decoded parameters out.
// `load()` gives `define(routes, typed)`, which gives `lookup`. `read` is for checking, and is not timed.
import { isId, namesIn, withColons, withInts } from '../tables.js';

/** What a peer that takes only a path, and does not decode, must add. It is the least that would do. */
const fromTarget = (find) => (method, target) => {
  const mark = target.indexOf('?');
  const path = mark < 0 ? target : target.slice(0, mark);
  const found = find(method, path);
  if (found && path.includes('%')) {
    for (const name in found.params) found.params[name] = decodeURIComponent(found.params[name]);
  }
  return found;
};

const INTEGER = /^-?\d+$/;

/** What a handler would do by hand for its ids. */
const checkingIds = (lookup, dataOf) => (method, target) => {
  const found = lookup(method, target);
  if (!found) return found;
  for (const name of dataOf(found).ids) {
    const text = found.params[name];
    const value = Number(text);
    if (!INTEGER.test(text) || !Number.isSafeInteger(value)) return null;
    found.params[name] = value;
  }
  return found;
};

const peer = (load, dataOf) => ({
  spell: ({ name, method, pattern, theirs, schema }) => ({
    method,
    path: theirs ?? withColons(pattern),
    data: { name, ids: namesIn(pattern).filter(isId), schema },
  }),
  async load() {
    const define = await load();
    return (routes, typed) => (typed ? checkingIds(define(routes), dataOf) : define(routes));
  },
  read: (found) => found && { name: dataOf(found).name, params: found.params, query: found.searchParams },
});

const handler = () => {};

async function loadRou3() {
  const { createRouter, addRoute } = await import('rou3');
  return (routes) => {
    const router = createRouter();
    for (const { method, path, data } of routes) addRoute(router, method, path, data);
    return router;
  };
}

export const CONTENDERS = {
  routype: {
    spell: ({ name, method, pattern }, typed) => ({ name, method, path: typed ? withInts(pattern) : pattern }),
    async load() {
      const { createRouter, route } = await import('@routype/core');
      return (routes) =>
        createRouter(routes.map(({ name, method, path }) => route(name, path, { [method]: handler }))).match;
    },
    read: (result) => (result.kind === 'found' ? result : null),
  },

  'find-my-way': peer(
    async () => {
      const { default: create } = await import('find-my-way');
      return (routes) => {
        // No other contender parses the query.
        const router = create({ querystringParser: () => undefined });
        for (const { method, path, data } of routes) router.on(method, path, handler, data);
        return (method, target) => router.find(method, target);
      };
    },
    (found) => found.store,
  ),

  // What Fastify does for a route with a schema for its query. Other routes have their query left unparsed.
  'find-my-way and Ajv': peer(
    async () => {
      const [{ default: create }, { default: Ajv }] = [await import('find-my-way'), await import('ajv')];
      const { parse } = (await import('fast-querystring')).default;
      return (routes) => {
        const ajv = new Ajv({ coerceTypes: 'array', useDefaults: true });
        const router = create({ querystringParser: (text) => text });
        for (const { method, path, data } of routes) {
          router.on(method, path, handler, { name: data.name, validate: data.schema && ajv.compile(data.schema) });
        }
        return (method, target) => {
          const found = router.find(method, target);
          if (!found?.store.validate) return found;
          found.searchParams = parse(found.searchParams);
          return found.store.validate(found.searchParams) ? found : null;
        };
      };
    },
    (found) => found.store,
  ),

  rou3: peer(
    async () => {
      const [build, { findRoute }] = [await loadRou3(), await import('rou3')];
      return (routes) => {
        const router = build(routes);
        return fromTarget((method, path) => findRoute(router, method, path));
      };
    },
    (found) => found.data,
  ),

  'rou3 compiled': peer(
    async () => {
      const [build, { compileRouter }] = [await loadRou3(), await import('rou3/compiler')];
      return (routes) => fromTarget(compileRouter(build(routes)));
    },
    (found) => found.data,
  ),

  memoirist: peer(
    async () => {
      const { Memoirist } = await import('memoirist');
      return (routes) => {
        const router = new Memoirist();
        for (const { method, path, data } of routes) router.add(method, path, data);
        return fromTarget((method, path) => router.find(method, path));
      };
    },
    (found) => found.store,
  ),

  'Hono RegExpRouter': {
    mayRefuse: true,
    ...peer(
      async () => {
        const { RegExpRouter } = await import('hono/router/reg-exp-router');
        return (routes) => {
          const router = new RegExpRouter();
          for (const { method, path, data } of routes) router.add(method, path, data);
          router.match('GET', '/'); // It compiles, or refuses the table, on first use.
          return fromTarget((method, path) => {
            const [handlers, texts] = router.match(method, path);
            if (handlers.length === 0) return null;
            const [data, places] = handlers[0];
            const params = {};
            for (const name in places) params[name] = texts[places[name]];
            return { data, params };
          });
        };
      },
      (found) => found.data,
    ),
  },
};
