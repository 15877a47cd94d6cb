import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { contract, media } from '@routype/core';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { hosts } from '../support/hosts.js';
import { inRepo, startUntil } from '../support/run.js';
import { launch } from './browser.js';

const contractsOf = (contract, media, z) => [
  contract('form', '/form', {
    POST: {
      body: media.form(
        z.object({
          cover: z.file(),
          back: z.file().optional(),
          read: z.boolean(),
          lent: z.boolean().optional(),
          ids: z.array(z.int()),
        }),
      ),
      responses: { 200: media.text() },
    },
  }),
  contract('file', '/file', { GET: { responses: { 200: media.binary() } } }),
  contract('events', '/events', { GET: { responses: { 200: media.events({ tick: z.number() }) } } }),
];

const HTML = `<form method="post" action="/form" enctype="multipart/form-data">
  <input type="file" name="cover"><input type="file" name="back">
  <input type="checkbox" name="read" checked><input type="checkbox" name="lent">
  <select multiple name="ids"><option selected>1<option>2</select><button>Send</button></form>`;

let browser;
let script;
beforeAll(async () => {
  browser = await launch();
  const contents = `import { contract, media } from 'routype'; import { createClient } from 'routype/client'; import { z } from 'zod';
    window.api = createClient((${contractsOf})(contract, media, z));`;
  const { outputFiles } = await build({ stdin: { contents, resolveDir: inRepo('test') }, bundle: true, write: false });
  script = outputFiles[0].text;
});
afterAll(() => browser?.close());

async function open(url) {
  const page = await browser.newPage({ viewport: { width: 900, height: 380 } });
  onTestFinished(() => page.close());
  await page.goto(url);
  return page;
}

describe.each(hosts.filter(({ name }) => /^(Express 5|Koa 3|Fastify 5)$/.test(name)))('$name', (host) => {
  async function openPage() {
    const [form, file, events] = contractsOf(contract, media, z);
    const home = contract('home', '/', { GET: { responses: { 200: media.text({ type: 'text/html' }) } } });
    async function POST(request) {
      const { cover, ...fields } = host.bodyOf(request);
      return { status: 200, body: JSON.stringify({ cover: `${cover.name} ${await cover.text()}`, ...fields }) };
    }
    const { port } = await host.serve(
      host.typedRouter([
        host.handle(home, { GET: () => ({ status: 200, body: HTML }) }),
        host.handle(form, { POST }),
        host.handle(file, { GET: () => ({ status: 200, body: new File(['abc'], 'été.txt') }) }),
        host.handle(events, {
          GET: () => ({ status: 200, body: Readable.from([{ event: 'tick', data: 1, id: 'a' }]) }),
        }),
      ]),
    );
    return open(`http://127.0.0.1:${port}`);
  }

  test('an HTML form arrives typed', async () => {
    const page = await openPage();
    await page.setInputFiles('[name=cover]', {
      name: 'été "1".txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('abc'),
    });
    await page.click('button');
    expect(JSON.parse(await page.innerText('pre'))).toEqual({ cover: 'été "1".txt abc', read: true, ids: [1] });
  });

  test('a plain EventSource reads the events', async () => {
    const read = () =>
      new Promise((resolve) =>
        new EventSource('/events').addEventListener('tick', ({ data, lastEventId }) => resolve([data, lastEventId])),
      );
    expect(await (await openPage()).evaluate(read)).toEqual(['1', 'a']);
  });

  test('the client uploads, downloads and streams', async () => {
    const page = await openPage();
    await page.addScriptTag({ content: script });
    const results = await page.evaluate(async () => {
      const { api } = window;
      const sent = await api.form.POST({ body: { cover: new File(['abc'], 'a'), read: false, ids: [] } });
      const events = [];
      for await (const event of (await api.events.GET()).body) events.push(event);
      return [JSON.parse(sent.body), await (await api.file.GET()).body.text(), events];
    });
    expect(results).toEqual([{ cover: 'a abc', read: false, ids: [] }, 'abc', [{ event: 'tick', data: 1, id: 'a' }]]);
  });
});

// SCREENSHOT=docs/fullstack.png npm run test:browser writes the README's picture.
test('the full-stack example logs in, uploads, downloads, streams, and lists without end', async () => {
  const printed = await startUntil('Ctrl+C', ['--import', 'tsx', 'fullstack/start.ts'], {
    cwd: inRepo('examples'),
    env: { PORT: '0' },
  });
  async function logIn(name, password = 'demo') {
    const page = await open(/http\S+/.exec(printed)[0]);
    await page.getByLabel('Name').fill(name);
    await page.getByLabel('Password').fill(password);
    await page.getByRole('button').click();
    return page;
  }
  expect(await (await logIn('Eve', 'guess')).getByRole('alert').innerText()).toBe('That password is wrong.');

  const [ada, bob] = [await logIn('Ada'), await logIn('Bob')];
  for (const page of [ada, bob]) await page.locator('.live').waitFor();
  const upload = (page, name, size) =>
    page.setInputFiles('[type=file]', { name, mimeType: 'text/plain', buffer: Buffer.alloc(size, 'a') });
  await upload(bob, 'huge.txt', 6_000_000);
  expect(await bob.getByRole('alert').innerText()).toBe('That file is over 5 MB.');
  await upload(bob, 'Résumé.pdf', 48_000);
  await upload(ada, 'notes.txt', 3000);

  const [download] = await Promise.all([
    ada.waitForEvent('download'),
    ada.getByRole('link', { name: 'Résumé.pdf' }).click(),
  ]);
  expect([download.suggestedFilename(), (await readFile(await download.path())).length]).toEqual([
    'Résumé.pdf',
    48_000,
  ]);
  for (const page of [ada, bob]) await page.getByText('Ada downloaded Résumé.pdf').waitFor();
  if (process.env.SCREENSHOT) await ada.screenshot({ path: inRepo(process.env.SCREENSHOT) });

  await upload(ada, 'Résumé.pdf', 10);
  expect(await ada.getByRole('alert').innerText()).toBe('Bob has already shared a file of that name.');

  const [csv] = await Promise.all([ada.waitForEvent('download'), ada.getByRole('button', { name: 'CSV' }).click()]);
  expect(await readFile(await csv.path(), 'utf8')).toBe(
    'name,size,owner\n"notes.txt",3000,"Ada"\n"Résumé.pdf",48000,"Bob"',
  );

  for (let count = 0; count < 20; count++) {
    await upload(bob, `${count}.txt`, 10);
    await bob.getByRole('link', { name: `${count}.txt`, exact: true }).waitFor();
  }
  const eve = await logIn('Eve');
  for (const shown of [10, 20]) {
    await eve
      .getByRole('link')
      .nth(shown - 1)
      .waitFor();
    expect(await eve.getByRole('link').count()).toBe(shown);
    await eve.getByText('Loading more').evaluate((element) => element.scrollIntoView());
  }
  await eve.getByRole('link', { name: 'Résumé.pdf' }).waitFor();
});
