// Holds the manual's table of schema libraries true.
import { contract, media } from '@routype/core';
import { toOpenApi } from '@routype/inspect';
import { Type } from '@sinclair/typebox';
import { addGlobalDefs, toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import Joi from 'joi';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { controller } from '../existing/controllers.js';
import { captureConsole, serveOne } from '../support/contracts.js';
import { hosts } from '../support/hosts.js';
import { asJson } from '../support/http.js';
import { compilers } from '../support/run.js';
import { pages } from '../support/samples.js';
import { compile } from '../types/compile.js';

/** For each: `{ n: number }`, and a list of strings that each fail `check`. */
const LIBRARIES = {
  'Zod 4': [() => z.object({ n: z.number() }), (check) => z.array(z.string().refine(check))],
  '`zod/mini`': [
    () => mini.object({ n: mini.number() }),
    (check) => mini.array(mini.string().check(mini.refine(check))),
  ],
  'Zod 3': [() => z3.object({ n: z3.number() }), (check) => z3.array(z3.string().refine(check))],
  Valibot: [() => v.object({ n: v.number() }), (check) => v.array(v.pipe(v.string(), v.check(check)))],
  'Valibot, in `toStandardJsonSchema`': [
    () => toStandardJsonSchema(v.object({ n: v.number() })),
    (check) => toStandardJsonSchema(v.array(v.pipe(v.string(), v.check(check)))),
  ],
  ArkType: [() => type({ n: 'number' }), (check) => type('string').narrow(check).array()],
  Yup: [() => yup.object({ n: yup.number().required() }), (check) => yup.array(yup.string().test(check))],
  'Joi 18': [
    () => Joi.object({ n: Joi.number().required() }),
    (check) => Joi.array().items(Joi.string().custom((text, { error }) => (check() ? text : error('any.invalid')))),
  ],
};

const IMPORTS = `import { contract } from '@routype/core';
  import { handle } from '@routype/express';
  import { toStandardJsonSchema } from '@valibot/to-json-schema';
  import { type } from 'arktype';
  import Joi from 'joi';
  import * as v from 'valibot';
  import * as yup from 'yup';
  import { z } from 'zod';
  import * as mini from 'zod/mini';
  import { z as z3 } from 'zod3';`;

const SOURCES = {
  'Zod 4': 'z.object({ n: z.number() })',
  '`zod/mini`': 'mini.object({ n: mini.number() })',
  'Zod 3': 'z3.object({ n: z3.number() })',
  Valibot: 'v.object({ n: v.number() })',
  'Valibot, in `toStandardJsonSchema`': 'toStandardJsonSchema(v.object({ n: v.number() }))',
  ArkType: "type({ n: 'number' })",
  Yup: 'yup.object({ n: yup.number().required() })',
  'Joi 18': 'Joi.object({ n: Joi.number().required() })',
};

const { text } = pages.find(({ path }) => path === 'docs/schemas.md');
function claimsOf(name) {
  const cells = text
    .split('\n')
    .find((line) => line.startsWith(`| ${name} |`))
    .split('|');
  const [typed, stripped, converted, bounded, documented] = cells.slice(2).map((cell) => cell.trim() === 'yes');
  return { typed, stripped, converted, bounded, documented };
}

const [host] = hosts;
const echo = (request) => ({ status: 200, body: host.bodyOf(request) });
const INFO = { title: 'T', version: '1' };

describe.each(Object.keys(LIBRARIES))('%s', (name) => {
  const [object, list] = LIBRARIES[name];
  const claims = claimsOf(name);

  test('is typed as the manual says', async () => {
    const code = `${IMPORTS}
      handle(contract('a', '/', { POST: { body: ${SOURCES[name]} } }), { POST: (req) => req.body.n satisfies string });`;
    const { errors } = await compile(compilers.at(-1)[1], `typed ${name}`, { 'main.mts': code }, { noEmit: true });
    expect(errors).toMatch(claims.typed ? /^[^\n]*'number' does not satisfy[^\n]*\n$/ : /^$|'unknown'/);
  });

  test('strips as the manual says', async () => {
    captureConsole('error');
    const ask = await serveOne(host, { responses: { 200: object() } }, () => ({
      status: 200,
      body: { n: 1, hash: 'x' },
    }));
    expect((await ask()).text === '{"n":1}').toBe(claims.stripped);
  });

  test('converts text as the manual says, or warns', async () => {
    const warnings = captureConsole('warn');
    const ask = await serveOne(host, { body: media.form(object()), responses: { 200: z.any() } }, echo);
    const { text } = await ask({ headers: { 'content-type': 'application/x-www-form-urlencoded' }, body: 'n=1' });
    expect([text === '{"n":1}', warnings.length === 0]).toEqual([claims.converted, claims.converted]);
  });

  test('is bounded as the manual says', async () => {
    let calls = 0;
    const ask = await serveOne(host, { body: list(() => ++calls < 0), responses: { 200: z.any() } }, echo);
    const { status } = await ask(asJson(Array(2000).fill('a')));
    expect([status, calls < 1000]).toEqual([400, claims.bounded]);
  });

  test('is documented as the manual says, or warns', () => {
    const document = toOpenApi([contract('a', '/', { POST: { body: object() } })], INFO);
    const isDescribed = JSON.stringify(document.paths).includes('"n":{"type":"number"}');
    expect([isDescribed, !document['x-routype-warnings']]).toEqual([claims.documented, claims.documented]);
  });

  test('works under native', async () => {
    const ask = await serveOne(
      host,
      { responses: { 200: object() } },
      host.native(controller(host, { body: { n: 1 } })),
    );
    expect(await ask()).toMatchObject({ status: 200, text: '{"n":1}' });
  });
});

test.each([
  ['Zod 4', z],
  ['Zod 3', z3],
])('an asynchronous check of %s runs once, and its rejection is handled', async (_, { string }) => {
  captureConsole('error');
  let calls = 0;
  const body = string().refine(async (text) => ++calls && (text === 'ok' || Promise.reject(new Error('No database'))));
  const ask = await serveOne(host, { body, responses: { 200: z.any() } }, echo);
  expect([(await ask(asJson('ok'))).status, (await ask(asJson('no'))).status, calls]).toEqual([200, 500, 2]);
});

test.each([
  ['ArkType', type({ n: 'number', '+': 'delete' })],
  ['Yup', yup.object({ n: yup.number() }).noUnknown()],
  ['Joi', Joi.object({ n: Joi.number() }).options({ stripUnknown: true })],
])("%s strips with the manual's setting", async (_, schema) => {
  const ask = await serveOne(host, { responses: { 200: schema } }, () => ({ status: 200, body: { n: 1, hash: 'x' } }));
  expect((await ask()).text).toBe('{"n":1}');
});

test('wrapped Valibot with a bigint default rejects a bad body with a 400', async () => {
  const body = toStandardJsonSchema(v.object({ n: v.number(), big: v.optional(v.bigint(), 1n) }));
  const ask = await serveOne(host, { body, responses: { 200: z.any() } }, echo);
  expect((await ask(asJson({ n: 'x' }))).status).toBe(400);
});

test("Valibot's global definitions do not change what a large body is validated with", async () => {
  addGlobalDefs({ Other: v.array(v.string()) });
  const body = toStandardJsonSchema(v.array(v.number()));
  const ask = await serveOne(host, { body, responses: { 200: z.any() } }, echo);
  const statusFor = async (item) => (await ask(asJson(Array(6000).fill(item)))).status;
  expect([await statusFor(1), await statusFor('a')]).toEqual([200, 400]);
});

test('toJsonSchema is asked only for a schema that has none', () => {
  const asked = [];
  const [body, own] = [z3.string(), z.number()];
  const toJsonSchema = (schema, io) => asked.push([schema, io]) && { type: 'string' };
  const { paths } = toOpenApi([contract('a', '/', { POST: { body, responses: { 200: own } } })], {
    ...INFO,
    toJsonSchema,
  });
  expect(asked).toEqual([[body, 'input']]);
  expect(paths['/'].post.requestBody.content['application/json'].schema).toEqual({ type: 'string' });
});

test("a TypeBox schema's error points to the manual, whose advice works", async () => {
  const Row = Type.Object({ n: Type.Number() });
  expect(() => contract('a', '/', { POST: { body: Row } })).toThrow('Keep your schemas');
  const ask = await serveOne(host, { body: z.fromJSONSchema(Row), responses: { 200: z.any() } }, echo);
  expect([(await ask(asJson({ n: 1 }))).status, (await ask(asJson({ n: 'x' }))).status]).toEqual([200, 400]);
});
