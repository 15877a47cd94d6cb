// The CLI on apps of several files, which import CommonJS packages and load their own routes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inRepo, node } from '../support/run.js';

const USER = "route('user', '/users/<id:int>', { GET() {} })";

const FILES = {
  'express/app.ts': `import express from 'express'; import cors from 'cors'; import { api } from './api.js';
    export default express().use(cors()).use('/api', api);`,
  'express/api.ts': `import express, { Router } from 'express'; import cors from 'cors'; import * as compression from 'compression';
    import { route, typedRouter } from '@routype/express';
    export const api: Router = Router().use(express.json(), cors(), compression.default(), typedRouter([${USER}]));`,
  'koa/app.ts': `import Koa from 'koa2'; import mount from 'koa-mount'; import api from './api';
    export const app = new Koa().use(mount('/api', api));`,
  'koa/api.ts': `import Koa from 'koa2'; import mount from 'koa-mount'; import { route, typedRouter } from '@routype/koa';
    export default new Koa().use(mount('/', typedRouter([${USER}])));`,
  'fastify/app.ts': `import fastify from 'fastify'; import autoload from '@fastify/autoload';
    export const app = fastify().register(autoload, { dir: \`\${process.cwd()}/fastify/routes\` });`,
  'fastify/users.ts': `import { route } from '@routype/fastify'; enum Kind { A } export const users = [${USER}].slice(Kind.A);`,
  'fastify/routes/api/index.ts': `import type { FastifyInstance } from 'fastify'; import { typedRouter } from '@routype/fastify';
    import { users } from '../../users.js';
    export default async function (app: FastifyInstance) { await app.register(typedRouter(users)); }`,
  'info.ts': `import type { ZodTypeAny } from 'zod3';
    export default { toJsonSchema: (schema: ZodTypeAny, io: string) => ({ type: 'string', title: io + schema._def.typeName }) };`,
  'old.ts': `import { contract } from '@routype/core'; import { z } from 'zod3';
    export const routes = [contract('a', '/', { GET: { responses: { 200: z.string() } } })];`,
};

describe.each(['module', 'commonjs'])('with "type": "%s"', (type) => {
  const cwd = inRepo(`test/.tmp/real-apps-${type}`);
  for (const [name, code] of Object.entries({ ...FILES, 'package.json': JSON.stringify({ type }) })) {
    mkdirSync(dirname(`${cwd}/${name}`), { recursive: true });
    writeFileSync(`${cwd}/${name}`, code);
  }
  const routype = async (...args) =>
    JSON.parse(await node([inRepo('packages/inspect/bin/routype.js'), ...args], { cwd }));

  test.each(['express', 'koa', 'fastify'])('an app on %s is loaded', async (name) => {
    expect((await routype('routes', `${name}/app.ts`, '--json')).map(({ pattern }) => pattern)).toEqual([
      '/api/users/<id:int>',
    ]);
  });

  test("--info's toJsonSchema describes a schema that has no JSON Schema", async () => {
    const { paths, info } = await routype('openapi', 'old.ts', '--info', 'info.ts');
    expect([paths['/'].get.responses[200].content['application/json'].schema, Object.keys(info)]).toEqual([
      { type: 'string', title: 'outputZodString' },
      ['title', 'version'],
    ]);
  });
});
