import { existsSync, promises as fs, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { media } from '@routype/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { serveOne } from '../support/contracts.js';
import { hosts } from '../support/hosts.js';

const LIMIT = 3_000_000;
const form = media.form(z.object({ title: z.string(), files: z.array(z.file()) }), { limit: LIMIT, storage: 'disk' });
const binary = media.binary({ limit: LIMIT, storage: 'disk' });
const responses = { 200: z.any() };
const BYTES = Buffer.from(Array.from({ length: 1_500_000 }, (_, index) => index % 251));

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'uploads-test-'));
  vi.stubEnv('TMPDIR', folder);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

const onDisk = () => readdirSync(folder, { recursive: true }).sort();
const until = (check) => vi.waitFor(check, { timeout: 20_000 });
const untilEmpty = () => until(() => expect(onDisk()).toEqual([]));
const isWhole = async (blob) => BYTES.equals(Buffer.from(await blob.arrayBuffer()));

describe.each(hosts)('$name', (host) => {
  const files = [new File([BYTES], 'a.bin', { type: 'image/png' }), new File([], 'empty.txt')];

  test("a form's files are Files in a private folder, and are removed", async () => {
    async function handler(request) {
      const [first, second] = host.bodyOf(request).files;
      const modes = onDisk().map((path) => (statSync(join(folder, path)).mode & 0o777).toString(8));
      return { status: 200, body: [first.name, first.type, await isWhole(first), second.size, modes] };
    }
    const { call } = await serveOne(host, { body: form, responses }, handler);
    expect((await call({ body: { title: 'A', files } })).body).toEqual([
      'a.bin',
      'image/png',
      true,
      0,
      ['700', '600', '600'],
    ]);
    await untilEmpty();
  });

  test('a binary body is a Blob, which the response may stream', async () => {
    const { call } = await serveOne(host, { body: binary, responses: { 200: media.binary() } }, (request) => ({
      status: 200,
      body: host.bodyOf(request),
    }));
    expect(await isWhole((await call({ body: BYTES })).body)).toBe(true);
    await untilEmpty();
  });

  test.each([
    ['a 400', { files }, {}, 400],
    ['an error', { title: 'A', files }, {}, 500],
    ['text past bodyLimit', { files, title: 'A'.repeat(101) }, { bodyLimit: 100 }, 413],
    ['URL-encoded text past bodyLimit', { title: 'A'.repeat(101) }, { bodyLimit: 100 }, 413],
  ])('nothing is left after %s', async (_about, body, options, status) => {
    const { call } = await serveOne(host, { body: form, responses }, () => JSON.parse('{'), { options });
    await expect(call({ body })).rejects.toMatchObject({ status });
    await untilEmpty();
  });

  test('nothing is left after a 413 in the middle of a file', async () => {
    const post = await serveOne(host, { body: binary, responses }, () => {});
    const sent = {
      headers: { 'transfer-encoding': 'chunked', connection: 'keep-alive' },
      body: Buffer.alloc(LIMIT + 1),
    };
    expect((await post(sent)).status).toBe(413);
    await untilEmpty();
  });

  const startUpload = (port) =>
    request({ host: '127.0.0.1', port, method: 'POST', agent: false }).on('error', () => {});

  test('nothing is left after an abort', async () => {
    const upload = startUpload((await serveOne(host, { body: binary, responses }, () => {})).port);
    upload.write(BYTES);
    await until(() => expect(onDisk()).toHaveLength(2));
    upload.destroy();
    await untilEmpty();
  });

  test('a handler keeps its file after the client has left', async () => {
    let upload;
    const read = vi.fn();
    async function handler(request) {
      const { signal } = request.typedRoute;
      upload.destroy();
      await until(() => expect(signal.aborted).toBe(true));
      await fs.readdir(folder).then(() => fs.readdir(folder));
      read(await isWhole(host.bodyOf(request)));
      return { status: 200, body: null };
    }
    upload = startUpload((await serveOne(host, { body: binary, responses }, handler)).port).end(BYTES);
    await until(() => expect(read.mock.calls).toEqual([[true]]));
    await untilEmpty();
  });

  test.skipIf(!existsSync('/dev/full'))('a full disk is a 500, and nothing is left', async () => {
    const { open } = fs;
    vi.spyOn(fs, 'open').mockImplementation(() => open('/dev/full', 'w'));
    const { call } = await serveOne(host, { body: form, responses }, () => {});
    await expect(call({ body: { title: 'A', files } })).rejects.toMatchObject({
      status: 500,
      body: { error: expect.stringContaining('ENOSPC') },
    });
    await untilEmpty();
  });
});
