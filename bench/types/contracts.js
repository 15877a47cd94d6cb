// One API of 300 operations in routype, oRPC, Hono and ts-rest. Each has a parameter, a query key, a body and two responses,
// a handler that uses them, and a call from the client that narrows by status.
import { inTurns } from '../turns.js';
import { compile, here, project } from './compile.js';

const each = (write, count = 300, from = 0) =>
  Array.from({ length: count }, (_, index) => write(from + index)).join('\n');

const SCHEMAS = `import { z } from 'zod';
const Problem = z.object({ detail: z.string() });
${each(
  (n) => `const In${n} = z.object({ title${n}: z.string(), tags: z.array(z.string()), pages: z.number().optional() });
const Out${n} = z.object({ id: z.number(), page: z.number(), title${n}: z.string(), author: z.object({ name: z.string() }) });`,
)}`;

const found = (n, id, page, body) =>
  `{ id: ${id}, page: ${page}, title${n}: ${body}.title${n}, author: { name: 'a' } }`;
const reply = (n, of) =>
  `${of}params.id > 0 ? { status: 200, body: ${found(n, `${of}params.id`, `${of}query.page`, `${of}body`)} } : { status: 404, body: { detail: 'a' } }`;
const sent = (n) => `{ title${n}: 'a', tags: [] }`;
const PARAMS = 'z.object({ id: z.coerce.number() })';
const QUERY = 'z.object({ page: z.coerce.number().default(1) })';

const routypeProgram = (isShared) => `import { createClient } from '@routype/client';
import { contract } from '@routype/core';
import { handle, typedRouter } from '@routype/express';
${isShared ? 'const shared = contract.with({ tags: ["a"], responses: { 404: Problem } });' : ''}
${each((n) => `const r${n} = ${isShared ? 'shared' : 'contract'}('r${n}', '/r${n}/<id:int>?<page:uint=1>', { PUT: { body: In${n}, responses: { 200: Out${n}${isShared ? '' : ', 404: Problem'} } } });`)}
export const router = typedRouter([${each((n) => `handle(r${n}, { PUT: async (req) => (${reply(n, 'req.')}) }),`)}]);
const api = createClient([${each((n) => `r${n},`)}]);
${each(
  (n) => `export async function call${n}() {
  const answer = await api.r${n}.PUT({ params: { id: 1 }, query: { page: 2 }, body: ${sent(n)} });
  return answer.status === 200 ? answer.body.title${n} : answer.body.detail;
}`,
)}`;

const PROGRAMS = {
  routype: routypeProgram(false),
  'routype, through with': routypeProgram(true),

  oRPC: `import { createORPCClient, isDefinedError, safe } from '@orpc/client';
import { type ContractRouterClient, oc } from '@orpc/contract';
import { implement } from '@orpc/server';
const contract = {${each(
    (n) =>
      `r${n}: oc.route({ method: 'PUT', path: '/r${n}/{id}', inputStructure: 'detailed' }).errors({ NOT_FOUND: { data: Problem } }).input(z.object({ params: ${PARAMS}, query: ${QUERY}, body: In${n} })).output(Out${n}),`,
  )}};
const os = implement(contract);
export const router = os.router({${each(
    (n) => `r${n}: os.r${n}.handler(async ({ input: { params, query, body }, errors }) => {
  if (params.id <= 0) throw errors.NOT_FOUND({ data: { detail: 'a' } });
  return ${found(n, 'params.id', 'query.page', 'body')};
}),`,
  )}});
const api: ContractRouterClient<typeof contract> = createORPCClient({ call: async () => ({}) });
${each(
  (n) => `export async function call${n}() {
  const { data, error } = await safe(api.r${n}({ params: { id: 1 }, query: { page: 2 }, body: ${sent(n)} }));
  return data ? data.title${n} : isDefinedError(error) && error.data.detail;
}`,
)}`,

  // In apps of ten routes, as its manual advises for a large API.
  Hono: `import { zValidator } from '@hono/zod-validator';
import { Hono } from 'hono';
import { hc } from 'hono/client';
${each(
  (part) =>
    `const part${part} = new Hono()${each(
      (
        n,
      ) => `.put('/r${n}/:id', zValidator('param', ${PARAMS}), zValidator('query', ${QUERY}), zValidator('json', In${n}), async (c) =>
  c.req.valid('param').id > 0 ? c.json(Out${n}.parse(${found(n, "c.req.valid('param').id", "c.req.valid('query').page", "c.req.valid('json')")}), 200) : c.json({ detail: 'a' }, 404))`,
      10,
      part * 10,
    )};`,
  30,
)}
export const app = new Hono()${each((part) => `.route('/', part${part})`, 30)};
const api = hc<typeof app>('/');
${each(
  (n) => `export async function call${n}() {
  const answer = await api.r${n}[':id'].$put({ param: { id: '1' }, query: { page: '2' }, json: ${sent(n)} });
  return answer.status === 200 ? (await answer.json()).title${n} : answer.status === 404 && (await answer.json()).detail;
}`,
)}`,

  'ts-rest': `import { initClient, initContract } from '@ts-rest/core';
import { initServer } from '@ts-rest/express';
const contract = initContract().router({${each(
    (n) =>
      `r${n}: { method: 'PUT', path: '/r${n}/:id', pathParams: ${PARAMS}, query: ${QUERY}, body: In${n}, responses: { 200: Out${n}, 404: Problem } },`,
  )}}, { strictStatusCodes: true });
export const router = initServer().router(contract, {${each((n) => `r${n}: async ({ params, query, body }) => (${reply(n, '')}),`)}});
const api = initClient(contract, { baseUrl: '/' });
${each(
  (n) => `export async function call${n}() {
  const answer = await api.r${n}({ params: { id: 1 }, query: { page: 2 }, body: ${sent(n)} });
  return answer.status === 200 ? answer.body.title${n} : answer.body.detail;
}`,
)}`,
};

// ts-rest takes only Zod 3.
const OPTIONS = {
  'ts-rest': { paths: { zod: [here('../node_modules/zod3/index.d.cts')] } },
  oRPC: { module: 'preserve' },
};

/** By program: thousands of instantiations, and milliseconds for a whole run. */
export async function measureContracts(compiler) {
  const names = Object.keys(PROGRAMS);
  const folders = Object.fromEntries(
    names.map((name) => [name, project(`contracts ${name}`, `${SCHEMAS}\n${PROGRAMS[name]}`, OPTIONS[name])]),
  );
  const countOf = (name) =>
    /Instantiations: +(\d+)/.exec(compile(compiler, folders[name], { flags: ['--extendedDiagnostics'] }).stdout)[1] /
    1000;
  return {
    instantiations: Object.fromEntries(names.map((name) => [name, countOf(name)])),
    time: await inTurns(names, 3, (name) => compile(compiler, folders[name]).time),
  };
}
