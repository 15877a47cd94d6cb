import { createServer } from 'node:http';
import { createClient } from '@routype/client';
import { contract } from '@routype/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { serveOne } from '../support/contracts.js';
import { hosts } from '../support/hosts.js';
import { asJson, listen } from '../support/http.js';

const headers = { 'X-Key': z.string().min(2), 'x-count': z.number().default(1), 'x-ids': z.array(z.int()).optional() };

describe.each(hosts)('$name', (host) => {
  const echo = host.answer((request) => ({ typed: request.typedRoute.headers, own: request.headers['x-count'] }));

  test("outputs are on typedRoute, in lower case, and the framework's stay strings", async () => {
    const { call } = await serveOne(host, { headers }, echo);
    const { body } = await call({ headers: { 'X-Key': 'ab', 'x-count': 7, 'x-ids': [1, 2] } });
    expect(body).toEqual({ typed: { 'x-key': 'ab', 'x-count': 7, 'x-ids': [1, 2] }, own: '7' });
  });

  test('invalid headers are a 400, before the body is validated', async () => {
    const post = await serveOne(host, { headers, body: z.string() }, echo);
    const { status, json } = await post({ ...asJson(1), headers: { ...asJson(1).headers, 'x-count': 'many' } });
    expect(status).toBe(400);
    expect(json.issues).toEqual([
      { in: 'header', name: 'x-key', message: '"x-key" is missing.' },
      { in: 'header', name: 'x-count', message: expect.stringContaining('number') },
    ]);
  });

  test('guards come first', async () => {
    const get = await serveOne(host, { headers }, echo, { group: { use: [host.guard(() => 401)] } });
    expect((await get()).status).toBe(401);
  });

  const responses = { 201: { headers: { Location: z.string().trim(), 'x-left': z.number().default(9) } } };

  test("a response's headers are the schemas' outputs", async () => {
    const get = await serveOne(host, { responses }, () => ({ status: 201, headers: { location: ' /a ', etag: 'b' } }));
    expect((await get()).headers).toMatchObject({ location: '/a', 'x-left': '9', etag: 'b' });
  });

  test('one cookie is a list of one, though it has a comma', async () => {
    const cookie = 'a=1; Expires=Wed, 21 Oct 2015 07:28:00 GMT';
    const declared = { responses: { 204: { headers: { 'set-cookie': z.array(z.string()) } } } };
    const get = await serveOne(host, declared, () => ({ status: 204, headers: new Headers({ 'set-cookie': cookie }) }));
    expect((await get()).headers['set-cookie']).toEqual([cookie]);
  });

  test('the client leaves out a header that is null', async () => {
    const { call } = await serveOne(host, { headers: { 'x-key': z.string().nullish() } }, echo);
    expect((await call({ headers: { 'x-key': null } })).body.typed).toEqual({});
  });

  test('a missing response header is an error that names it', async () => {
    const get = await serveOne(host, { responses }, () => ({ status: 201 }));
    expect((await get()).json.error).toContain('header location is missing');
  });
});

test('the client rejects a response whose required header it cannot see', async () => {
  const { port } = await listen(createServer((_req, res) => res.writeHead(201).end()));
  const callOf = (headers) =>
    createClient([contract('a', '/', { GET: { responses: { 201: { headers } } } })], {
      baseUrl: `http://127.0.0.1:${port}`,
    }).a.GET();
  await expect(callOf({ location: z.string() })).rejects.toThrow('Access-Control-Expose-Headers');
  expect((await callOf({ 'set-cookie': z.string(), etag: z.string().optional() })).status).toBe(201);
});
