// A Zod schema with checks of the user's own is parsed synchronously, until one of them returns a promise.
import { issuePath, validateBounded, validateSchema } from '@routype/core/internal';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { z as classic } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { z as z43 } from 'zod43';

/** Calls `next` with a check's verdict, which may be a promise. */
const then = (verdict, next) => (verdict instanceof Promise ? verdict.then(next) : next(verdict));
const refuse = (context) => context.addIssue({ code: 'custom', message: NO });
const asEffect = (check) => (value, context) => then(check(value), (ok) => (ok ? value : refuse(context)));
const NO = 'No.';

/** Each place for a user's function, as a schema of a string that `check` must pass. None is an `async function`. */
const SHARED = {
  refine: (z, check) => z.string().refine(check, NO),
  superRefine: (z, check) => z.string().superRefine(asEffect(check)),
  transform: (z, check) => z.string().transform(asEffect(check)),
  preprocess: (z, check) => z.preprocess(asEffect(check), z.any()),
  custom: (z, check) => z.custom(check, NO),
  lazy: (z, check) => z.lazy(() => z.string().refine(check, NO)),
  'an optional pipe': (z, check) => z.string().pipe(z.string().refine(check, NO)).optional(),
  'a refine after a transform to a Date and a URL': (z, check) =>
    z
      .string()
      .transform((text) => ({ text, at: new Date(0), url: new URL('https://example.com') }))
      .refine(({ text }) => check(text), NO)
      .transform(({ text }) => text),
};
const pushIssue = (payload) => void payload.issues.push({ code: 'custom', input: payload.value, message: NO });
const ZOD_4 = {
  ...SHARED,
  check: (z, check) => z.string().check((payload) => then(check(payload.value), (ok) => ok || pushIssue(payload))),
  codec: (z, check) =>
    z.codec(z.string(), z.any(), {
      decode: (value, payload) => then(check(value), (ok) => (ok ? value : pushIssue(payload))),
      encode: String,
    }),
};
const MINI = {
  refine: (z, check) => z.string().check(z.refine(check, NO)),
  transform: (z, check) =>
    z.pipe(
      z.string(),
      z.transform((value, payload) => then(check(value), (ok) => (ok ? value : pushIssue(payload)))),
    ),
};

const listIssues = ({ issues }) => issues.map((issue) => `${issuePath(issue).join('.')}: ${issue.message}`);

function describePlaces(z, places) {
  describe.each(Object.entries(places))('%s', (_, place) => {
    const build = (check) => z.object({ rows: z.array(z.object({ name: place(z, check) })) });
    const body = (...names) => ({ rows: names.map((name) => ({ name })) });

    describe.each([
      ['a small value', validateSchema],
      ['a large one', validateBounded],
    ])('for %s', (_, validate) => {
      test('a synchronous check costs no promise', () => {
        const schema = build((name) => name !== 'bad');
        expect(validate(schema, { ...body('a'), secret: 1 })).toEqual({ value: body('a') });
        expect(listIssues(validate(schema, body('a', 'bad')))).toEqual(['rows.1.name: No.']);
      });

      test('a check that returns a promise runs once for each value, and its verdict counts', async () => {
        const check = vi.fn((name) => Promise.resolve(name !== 'bad'));
        const schema = build(check);
        expect(listIssues(await validate(schema, body('bad', 'a')))).toEqual(['rows.0.name: No.']);
        expect(await validate(schema, body('b'))).toEqual({ value: body('b') });
        expect(check.mock.calls.map(([name]) => name)).toEqual(['bad', 'a', 'b']);
      });

      test('a check that returns a promise only at times keeps each verdict with its value', async () => {
        const lookUp = vi.fn(() => Promise.resolve(true));
        const schema = build((name) => (name === 'new' ? lookUp() : name !== 'bad'));
        expect(validate(schema, body('a'))).toEqual({ value: body('a') });
        expect(listIssues(await validate(schema, body('bad', 'new')))).toEqual(['rows.0.name: No.']);
        expect(lookUp).toHaveBeenCalledTimes(1);
      });

      test('a rejection reaches the caller, and is not unhandled', async () => {
        let calls = 0;
        const schema = build(() => Promise.reject(new Error(`Down ${++calls}`)));
        await expect(validate(schema, body('a'))).rejects.toThrow('Down 1');
        expect(calls).toBe(1);
      });

      test('a check that throws runs once', () => {
        const check = vi.fn(() => {
          throw new Error('Broken');
        });
        expect(() => validate(build(check), body('a'))).toThrow('Broken');
        expect(check).toHaveBeenCalledTimes(1);
      });
    });
  });
}

function describeZod4(z) {
  describePlaces(z, ZOD_4);

  test('one file is not given the verdict on another', async () => {
    const [bad, good] = [new Blob(['x']), new Blob([])];
    const schema = z.array(z.instanceof(Blob).refine(({ size }) => size === 0 && Promise.resolve(true), NO));
    expect(listIssues(await validateSchema(schema, [bad, good]))).toEqual(['0: No.']);
  });

  test("a check that changes the value after a promise is not lost, and earlier issues don't double", async () => {
    const trim = (payload) =>
      Promise.resolve().then(() => void Object.assign(payload, { value: payload.value.trim() }));
    expect(await validateSchema(z.string().check(trim), ' a ')).toEqual({ value: 'a' });
    expect(listIssues(await validateSchema(z.string().min(5, 'Short.').check(trim), ' a '))).toEqual([': Short.']);
  });

  test('the results are those of the schema itself', () => {
    const Node = z.strictObject({
      id: z.int().default(1).refine(Boolean),
      at: z.instanceof(Date).optional(),
      flag: z.stringbool().catch(false),
      kind: z.discriminatedUnion('is', [
        z.object({ is: z.literal('a'), pair: z.tuple([z.string().transform(Number)], z.null()) }),
        z.object({ is: z.literal('b'), by: z.record(z.string().refine(Boolean), z.json()) }),
      ]),
      get children() {
        return z.array(Node).optional();
      },
    });
    const a = { kind: { is: 'a', pair: ['1', null] }, flag: 'yes' };
    const b = { kind: { is: 'b', by: { x: [1] } }, children: [a] };
    const invalid = [
      { ...a, id: 0, at: 1, other: 1 },
      { ...b, children: [{ kind: { is: 'b', by: { '': 1 } } }] },
      null,
    ];
    for (const value of [a, b]) expect(validateSchema(Node, value)).toEqual({ value: Node.parse(value) });
    for (const value of invalid)
      expect(listIssues(validateSchema(Node, value))).toEqual(listIssues(Node.safeParse(value).error));
  });
}

describe('Zod 3', () => describePlaces(z3, { ...SHARED, custom: (z, check) => z.any().superRefine(asEffect(check)) }));
describe('Zod 4.3', () => describeZod4(z43));
describe('Zod 4', () => describeZod4(classic));
describe('zod/mini', () => describePlaces(mini, MINI));

/** As a query of Prisma's or Mongoose's is: it runs when it is awaited. */
// biome-ignore lint/suspicious/noThenProperty: that is the point
const query = (run) => ({ then: (resolve) => resolve(run()) });

test.each([
  ['a transform of Zod 3', z3.string().transform((id) => query(() => `user ${id}`))],
  ['a superRefine of Zod 3', z3.string().superRefine((_id, context) => query(() => refuse(context)))],
  ['a transform of zod/mini', mini.transform((id) => query(() => `user ${id}`))],
])('a thenable from %s is awaited, as in an asynchronous parse', async (_, inner) => {
  const schema = (inner._zod ? mini : z3).object({ user: inner });
  const { data, error } = await schema.safeParseAsync({ user: '7' });
  expect(await validateSchema(schema, { user: '7' })).toEqual(error ? { issues: error.issues } : { value: data });
});

test('a rejection is handled even if the second parse has another value for that check', async () => {
  let count = 0;
  const schema = classic
    .number()
    .default(() => ++count)
    .refine((n) => (n === 1 ? Promise.reject(new Error('Down')) : Promise.resolve(true)));
  expect(await validateSchema(schema, undefined)).toEqual({ value: 2 });
  // The test run fails for an unhandled rejection, which is reported by the next turn of the event loop.
  await new Promise(setImmediate);
});

// Zod's compiler itself cannot run this one.
test('a check of a property runs once', async () => {
  const check = vi.fn(() => Promise.resolve(false));
  const withProperty = classic.string().check(classic.property('length', classic.number().refine(check, NO)));
  expect(listIssues(await validateSchema(withProperty, 'a'))).toEqual(['length: No.']);
  expect(check).toHaveBeenCalledTimes(1);
});

// Last, as it changes every schema that is made after it.
describe('with zod/compile', () => {
  beforeAll(() => import('zod/compile'));
  describeZod4(classic);

  test('a schema with a refine runs as compiled code', () => {
    let stack;
    const schema = classic.object({
      name: classic.string().refine(() => {
        ({ stack } = new Error());
        return true;
      }),
    });
    validateSchema(schema, { name: 'a' });
    expect(stack).toContain('core/compile.js');
  });
});
