import { contract } from '@routype/core';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { expressHosts } from '../support/hosts.js';
import { inRepo, startUntil } from '../support/run.js';
import { launch } from './browser.js';

let browser;
beforeAll(async () => {
  browser = await launch();
});
afterAll(() => browser?.close());

const booksOf = (contract, z) =>
  contract('book', '/books/<id:int>', {
    PUT: {
      body: z.object({ title: z.string() }),
      responses: { 200: z.object({ id: z.number(), title: z.string(), at: z.date() }) },
    },
    DELETE: { responses: { 204: null } },
  });

test('the client calls its server from a page, under a policy that forbids eval', async () => {
  const contents = `import { contract } from 'routype';
    import { createClient, ResponseError } from 'routype/client';
    import { z } from 'zod';
    const api = createClient([(${booksOf})(contract, z)], { baseUrl: '/api/', fetch });
    const params = { id: 7 };
    window.results = Promise.all([
      api.book.PUT({ params, body: { title: 'Émma' } }).then(({ status, body }) => [status, body]),
      api.book.DELETE({ params }).then(({ status }) => status),
      api.book.PUT({ params, body: {} }).catch((error) => [error instanceof ResponseError, error.body.issues[0].name]),
    ]);`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: inRepo('test') },
    bundle: true,
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => /express|koa|fastify|raw-body|inspect/.test(path))).toEqual([]);

  const [, host] = expressHosts;
  const book = host.handle(booksOf(contract, z), {
    PUT: ({ params, body }) => ({ status: 200, body: { ...params, ...body, at: new Date(0) } }),
    DELETE: () => ({ status: 204 }),
  });
  const native = [
    [
      'GET',
      '/',
      (_req, res) => res.set('Content-Security-Policy', "default-src 'self'").send('<script src="/page.js"></script>'),
    ],
    ['GET', '/page.js', (_req, res) => res.type('js').send(outputFiles[0].text)],
  ];
  const { port } = await host.serve(host.typedRouter([book]), { prefix: '/api', native });
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(`http://127.0.0.1:${port}`);
  expect(await page.evaluate(() => window.results)).toEqual([
    [200, { id: 7, title: 'Émma', at: '1970-01-01T00:00:00.000Z' }],
    204,
    [true, 'title'],
  ]);
});

test.each(['express', 'koa', 'fastify'])(
  'on %s "Try it out" registers and signs in to RealWorld, with no network',
  async (host) => {
    const printed = await startUntil('Ctrl+C', ['--import', 'tsx', 'realworld/start.ts', host, '0'], {
      cwd: inRepo('examples'),
    });
    const [, origin] = /(http\S+)\/docs/.exec(printed);
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const origins = new Set();
    page.on('request', (request) => request.url().startsWith('http') && origins.add(new URL(request.url()).origin));
    await page.goto(`${origin}/docs`);

    async function tryOut(id, body) {
      const operation = page.locator(`#operations-Users-${id}`);
      await operation.locator('.opblock-summary-control').click();
      await operation.getByRole('button', { name: 'Try it out' }).click();
      if (body) await operation.locator('textarea').fill(JSON.stringify(body));
      await operation.getByRole('button', { name: 'Execute' }).click();
      return JSON.parse(await operation.locator('.live-responses-table .highlight-code pre').innerText());
    }

    const { user } = await tryOut('register', {
      user: { username: 'ada', email: 'ada@example.com', password: 'secret' },
    });
    await page.locator('button.authorize').click();
    await page.locator('.modal-ux input').fill(`Token ${user.token}`);
    await page.locator('.modal-ux button.authorize').click();
    await page.locator('.modal-ux button.btn-done').click();
    expect((await tryOut('me')).user).toMatchObject({ username: 'ada', token: user.token });
    expect([await page.locator('.opblock').count(), [...origins]]).toEqual([19, [origin]]);
  },
);
