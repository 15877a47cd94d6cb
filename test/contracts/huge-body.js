// Posts a huge invalid body to the schema that its argument names, and prints the status.
import { contract } from '@routype/core';
import { handle, typedRouter } from '@routype/fastify';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import fastify from 'fastify';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';

const fields = (schema) => Object.fromEntries([...'abcde'].map((key) => [key, schema]));
const rows = Array(200_000).fill({});
const Row = z.object(fields(z.string()));
const Row3 = z3.object(fields(z3.string()));

const [schema, body] = {
  Zod: [z.array(Row), rows],
  'Zod with a refine': [z.object({ rows: z.array(Row), name: z.any().refine(async () => true) }), { rows }],
  'a Zod record': [z.record(z.string(), Row), { ...rows.slice(0, 90_000) }],
  'Zod with checks': [
    z.object({ rows: z.array(z.string().min(1)), name: z.any().refine(() => true) }),
    { rows: rows.map(() => '') },
  ],
  'Zod 3': [z3.array(Row3), rows],
  'Zod 3 with a refine': [z3.object({ rows: z3.array(Row3), name: z3.any().refine(async () => true) }), { rows }],
  Valibot: [v.array(v.object(fields(v.string()))), rows],
  'wrapped Valibot': [toStandardJsonSchema(v.array(v.object(fields(v.string())))), rows],
  ArkType: [type(fields('string')).array(), rows],
}[process.argv[2]];

const app = fastify().register(
  typedRouter([handle(contract('a', '/', { POST: { body: schema } }), { POST: () => 'ok' })]),
);
console.log(`${(await app.inject({ method: 'POST', url: '/', body })).statusCode}`);
