const { expect, test } = globalThis;

test.each(['express', 'koa', 'fastify'])('%s shares one core with the inspector', (host) => {
  const { route, typedRouter } = require(`@routype/${host}`);
  const routes = [route('user', '/users/<id:int>', { GET() {} })];
  expect(typedRouter(routes).match('GET', '/users/7').params).toEqual({ id: 7 });
  expect(require('@routype/inspect').routeTable(routes)).toContain('/users/<id:int>');
  expect(() => route('bad', 'users')).toThrow(require('@routype/core').PatternError);
});
