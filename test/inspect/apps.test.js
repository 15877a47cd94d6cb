// The CLI on a whole app, whose routers are not exported.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inRepo, node, run } from '../support/run.js';

const cwd = inRepo('test/.tmp/apps');

const head = (name) => `import { contract } from '@routype/core';
  import { observe, route, typedRouter } from '@routype/${name}';
  const router = typedRouter([route('user', '/users/<id:int>', { GET() {} })]);
  const observer = observe([contract('book', '/books', { GET: { security: [{ token: [] }] } })]);`;

const onExpress = (name) => `${head('express')} import express from '${name}';
  export const inner = express.Router().use('/v1', router);
  export const app = express().use('/t/:tenant', express().use([inner])).use('/old', observer);`;

const APPS = {
  'express5.ts': onExpress('express'),
  'express4.ts': onExpress('express4'),
  'koa.ts': `${head('koa')} import Koa from 'koa'; import mount from 'koa-mount';
    export default new Koa().use(mount('/t/:tenant', new Koa().use(mount('/v1', router)))).use(mount('/old', observer));`,
  'fastify.ts': `${head('fastify')} import fastify from 'fastify';
    export const app = fastify().register(observer, { prefix: '/old' });
    app.register(async (inner) => void inner.register(router, { prefix: '/v1' }), { prefix: '/t/:tenant' });`,
};
const FILES = {
  ...APPS,
  'whole.cjs': `const { route, typedRouter } = require('@routype/express'); const express = require('express');
    module.exports = express().use('/api', express.Router().use(typedRouter([route('a', '/a', { GET() {} })])));`,
  'koa-router.ts': `${head('koa')} import Koa from 'koa'; import Router from '@koa/router';
    export default new Koa().use(new Router().use(new Router().use(observer).routes()).all('/{*all}', router).routes());`,
  'hidden.ts': `${head('express')} import express from 'express';
    const other = typedRouter([route('other', '/other', { GET() {} })]);
    export default express().use(observer).use(/v\\d/, router).use((req, res, next) => other(req, res, next));`,
  'info.json': JSON.stringify({ components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } } }),
};
mkdirSync(cwd, { recursive: true });
for (const [name, code] of Object.entries(FILES)) writeFileSync(`${cwd}/${name}`, code);

const routype = (line) => node([inRepo('packages/inspect/bin/routype.js'), ...line.split(' ')], { cwd });

test.each(Object.keys(APPS))('routes lists each router and observer of %s under its mount path', async (file) => {
  const patterns = JSON.parse(await routype(`routes ${file} --json`)).map(({ pattern }) => pattern);
  expect(patterns).toEqual(['/old/books', '/t/:tenant/v1/users/<id:int>']);
});

test('routes finds what @koa/router holds', async () => {
  const patterns = JSON.parse(await routype('routes koa-router.ts --json')).map(({ pattern }) => pattern);
  expect(patterns).toEqual(['/books', '/users/<id:int>']);
});

test('a router whose mount path is unknown is left out, with a warning', async () => {
  const args = [inRepo('packages/inspect/bin/routype.js'), 'routes', 'hidden.ts', '--json'];
  const { stdout, stderr } = await run(process.execPath, args, { cwd });
  expect(JSON.parse(stdout).map(({ name }) => name)).toEqual(['book']);
  expect(stderr.match(/(?<=the route ")\w+(?=" is left out)/g)).toEqual(['user', 'other']);
});

test('a CommonJS module may be the app', async () => {
  expect(await routype('routes whole.cjs')).toContain('/api/a');
});

test('explain takes the whole URL', async () => {
  expect(await routype('explain express5.ts GET /t/acme/v1/users/7')).toContain('found "user"');
});

test('openapi takes a version, servers and components', async () => {
  const document = JSON.parse(
    await routype('openapi fastify.ts --openapi-version 3.0.3 --server /a --server /b --info info.json'),
  );
  expect(document).toMatchObject({
    openapi: '3.0.3',
    servers: [{ url: '/a' }, { url: '/b' }],
    ...JSON.parse(FILES['info.json']),
  });
  expect(Object.keys(document.paths)).toEqual(['/old/books', '/t/{tenant}/v1/users/{id}']);
});

test('--version prints the version', async () => {
  expect(await routype('--version')).toBe(`${JSON.parse(readFileSync(inRepo('package.json'))).version}\n`);
});
