import { describe, expect, test } from 'vitest';
import { expressHosts, fastifyHosts, hosts } from '../support/hosts.js';
import { addEarly, addNative, addRouter, appOf, start, twins } from './twins.js';

const SPELLINGS = [
  '/admin/users',
  '/ADMIN/users',
  '/Admin/USERS/',
  '/%61dmin/users',
  '/%41dmin/user%73',
  '/admin/users/',
  '//admin/users',
  '/admin//users',
  '/admin/users;x',
  '/admin/users?a=1',
  '/admin/users#a',
  'http://127.0.0.1/admin/users',
  'http://127.0.0.1/ADMIN/users',
];
const NAMES = ['a', 'A', '..', '%2e%2e', 'a%2Fb', '%00', 'a%5Cb', '%E2%84%AA', 'a;b', '%25'].flatMap((name) => [
  `/admin/users/${name}`,
  `/ADMIN/users/${name}/`,
]);
const LENIENT = {
  caseSensitive: false,
  ignoreTrailingSlash: true,
  ignoreDuplicateSlashes: true,
  useSemicolonDelimiter: true,
};

describe.each([
  ...hosts.map((host) => [host.name, host, {}]),
  ...fastifyHosts.map((host) => [`lenient ${host.name}`, host, LENIENT]),
])('%s', (_name, host, settings) => {
  async function appWith(guard) {
    const app = appOf(host, settings);
    addRouter(
      host,
      app,
      host.typedRouter(
        host.group('/admin', { use: [guard] }, ({ route }) => [route('all', '/users'), route('one', '/users/<name>')]),
      ),
    );
    for (const path of ['/admin/users', '/admin/users/:name'])
      addNative(
        host,
        app,
        'GET',
        path,
        host.answer(() => ['served']),
      );
    return start(host, app);
  }

  test('a guard runs, once, for every spelling that the native route takes', async () => {
    let runs = 0;
    const [open, closed] = [await appWith(host.guard(() => void runs++)), await appWith(host.guard(() => 401))];
    const served = [];
    for (const target of [...SPELLINGS, ...NAMES]) {
      runs = 0;
      if ((await open(target)).status !== 200) continue;
      served.push(target);
      expect([runs, (await closed(target)).status, (await closed(`HEAD ${target}`)).status], target).toEqual([
        1, 401, 401,
      ]);
    }
    expect(served).toContain(host.kind === 'fastify' ? '/%61dmin/users' : '/ADMIN/users');
  });
});

test.each(hosts)('$name warns of a guarded route with a type and no handlers', (host) => {
  const warnings = [];
  const { group } = host.createParser({ onWarning: (message) => warnings.push(message) });
  const use = [host.guard(() => 401)];
  host.typedRouter(
    group('/admin', { use }, ({ route }) => [
      route('typed', '/<id:int>'),
      route('text', '/a/<id>'),
      route('served', '/b/<id:int>', { GET() {} }),
    ]),
  );
  expect(warnings).toEqual([expect.stringMatching(/^Route "typed" .* type of "id"/)]);
});

test.each(expressHosts)('$name guards a native route under a mount path too', async (host) => {
  const router = host.typedRouter(
    host.group('/admin', { use: [host.guard(() => 401)] }, ({ route }) => [route('all', '/')]),
  );
  const ask = await start(
    host,
    appOf(host)
      .use('/api', router)
      .get('/api/admin', (_req, res) => res.end()),
  );
  for (const target of ['/api/admin', '/API/Admin/']) expect((await ask(target)).status).toBe(401);
});

describe.each(fastifyHosts)('$name', (host) => {
  test.each([
    ['/<org>.<ext>', '/closed.json'],
    ['/<org>', '/%63losed'],
    ['/x-<org>', '/x-closed'],
    ['/**org', '/closed'],
    ['/**dir/<org>', '/a/b/closed'],
    ['{/<lang:en|fr>}/<org>{.<ext>}', '/en/closed.json'],
    ['/<org:closed|open>', '/closed'],
    ['/<id:int>/<org:slug>', '/1/closed'],
  ])("the app's first hook sees the names of %s", async (pattern, path) => {
    const setUp = (app) => addEarly(host, app, ({ params }) => params.org === 'closed' && 403);
    const ask = await twins(host, { pattern, handler: () => 'served', setUp });
    expect([(await ask(path))[0].status, (await ask(path.replace(/(c|%63)losed/, 'open')))[0].status]).toEqual([
      403, 200,
    ]);
  });

  test('a hook that compares text refuses a number as it does on a native route', async () => {
    const setUp = (app) => addEarly(host, app, ({ params }) => params.id === '0' && 403);
    const ask = await twins(host, { pattern: '/<id:int>', path: '/:id', handler: () => 'served', setUp });
    expect(await ask('/0')).toMatchObject([{ status: 403 }, { status: 403 }]);
  });

  test.each(['onRequest', 'preParsing', 'preValidation'])(
    'a login in %s comes before the 400, as it does before a schema',
    async (hook) => {
      const login = async (request, reply) => (request.headers.authorization ? undefined : reply.code(401).send());
      const schema = { querystring: { type: 'object', properties: { n: { type: 'integer' } } } };
      for (const [own, setUp] of [[{ [hook]: login }], [{}, (app) => app.addHook(hook, login)]]) {
        const ask = await twins(host, {
          pattern: '?<n:int>',
          handler: { schema, ...own, handler: () => 'served' },
          setUp,
        });
        expect(await ask('?n=x')).toMatchObject([{ status: 401 }, { status: 401 }]);
        expect(await ask('?n=x', { headers: { authorization: 'a' } })).toMatchObject([
          { status: 400 },
          { status: 400 },
        ]);
      }
    },
  );
});
