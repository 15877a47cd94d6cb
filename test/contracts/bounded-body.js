// Posts the hostile body that its argument names, in a process with a small heap. Prints the status.
import { contract, media } from '@routype/core';
import { handle, typedRouter } from '@routype/fastify';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import fastify from 'fastify';
import Joi from 'joi';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { z as z43 } from 'zod43';

const fields = (schema, count = 5) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, schema]));
const json = (item, count = 340_000) => ['application/json', `[${Array(count).fill(item)}]`];
const row = JSON.stringify(fields('a'));
const later = async () => true;
const form = media.form(z.object({ n: z.number().optional(), s: z.string().optional() }), { limit: 6e6 });
const URL_ENCODED = 'application/x-www-form-urlencoded';

const Tree = z43.object({
  ...fields(z43.string(), 30),
  get a() {
    return Tree.optional();
  },
  get b() {
    return Tree.optional();
  },
});
const tree = (depth) => (depth === 0 ? '{}' : `{"a":${tree(depth - 1)},"b":${tree(depth - 1)}}`);

export const CASES = {
  'Zod 4.3': () => [400, z43.array(z43.object(fields(z43.string()))), json('{}')],
  'a tree in Zod 4.3': () => [400, Tree, ['application/json', tree(16)]],
  'zod/mini': () => [400, mini.array(mini.object(fields(mini.string()))), json('{}')],
  'Zod with four checks': () => [400, z.array(z.string().min(1).length(2).regex(/a/).includes('b')), json('""')],
  'Zod in a union': () => [400, z.union([z.null(), z.array(z.email().min(1).max(0))]), json('""')],
  'Zod with 300 fields': () => [400, z.array(z.object(fields(z.string(), 300))), json('{}', 4990)],
  'Zod with asynchronous fields': () => [
    400,
    z.array(z.object(fields(z.any().refine(async () => false)))),
    json(JSON.stringify(fields(0)), 28_000),
  ],
  'Zod with asynchronous rows, valid': () => [200, z.array(z.object({}).refine(later)), json('{}')],
  'Zod 3, valid': () => [200, z3.array(z3.object(fields(z3.string().optional()))), json('{}')],
  'Zod 3 with an asynchronous check, valid': () => [
    200,
    z3.array(z3.object(fields(z3.string().optional()))).refine(later),
    json('{}'),
  ],
  'Zod 3 with refinements': () => [
    400,
    z3.array(z3.string().refine(Boolean).refine(Boolean).refine(Boolean)),
    json('""'),
  ],
  'Valibot with arrayAsync': () => [400, v.arrayAsync(v.objectAsync(fields(v.string()))), json('{}')],
  'Valibot in a pipe, wrapped': () => [
    400,
    toStandardJsonSchema(v.pipeAsync(v.unknown(), v.arrayAsync(v.objectAsync(fields(v.string()))))),
    json('{}'),
  ],
  'ArkType with a morph': () => [400, type('string.json.parse[]'), json('""')],
  'ArkType with 300 fields': () => [400, type(fields('string', 300)).array(), json('{}', 4990)],
  Joi: () => [400, Joi.array().items(Joi.object(fields(Joi.string().required()))), json('{}')],
  '15,000 rows': () => [200, z.array(z.object(fields(z.string()))), json(row, 15_000)],
  '100,000 numbers': () => [200, z.array(z.number()), json('12345', 100_000)],
  'a long number': () => [400, form, [URL_ENCODED, `n=${'1'.repeat(5e6)}x`]],
  'a field of plus signs': () => [200, form, [URL_ENCODED, `s=${'+'.repeat(5e6)}`]],
  'a field of escapes': () => [200, form, [URL_ENCODED, `s=${'%41'.repeat(1.5e6)}`]],
  'a name of brackets': () => [400, form, [URL_ENCODED, `s${'[]'.repeat(2e6)}=1`]],
  'empty parts': () => [400, form, ['multipart/form-data; boundary=b', `${'--b\r\n\r\n\r\n'.repeat(5e5)}--b--`]],
  'named empty parts': () => [
    413,
    form,
    [
      'multipart/form-data; boundary=b',
      `${'--b\r\nContent-Disposition: form-data; name=a\r\n\r\n\r\n'.repeat(1e5)}--b--`,
    ],
  ],
};

if (process.argv[1] === import.meta.filename) {
  const [, schema, [contentType, body]] = CASES[process.argv[2]]();
  const app = fastify().register(
    typedRouter([handle(contract('a', '/', { POST: { body: schema } }), { POST: () => 'ok' })]),
  );
  console.log(
    `${(await app.inject({ method: 'POST', url: '/', headers: { 'content-type': contentType }, body })).statusCode}`,
  );
}
