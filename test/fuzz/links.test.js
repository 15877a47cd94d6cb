import { createParser, createRouter, HrefError, RouteConflictError } from '@routype/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { palindrome } from '../support/cases.js';
import { options, pattern, runs, table, textOf } from './tables.js';

const { route } = createParser({ types: { palindrome }, onWarning() {} });

/** What a browser sends for a link. */
function sent(link) {
  const url = new URL(link, 'https://app.example/a/b');
  expect(url.origin).toBe('https://app.example');
  return url.pathname + url.search;
}

const awkward = fc.string({ unit: fc.constantFrom(..."a1-../\\%?#&=+ \t\0é🍌^|'", '%2e', '\ud800'), maxLength: 4 });
const anyText = fc.oneof(awkward, fc.string({ unit: 'grapheme' }), fc.constantFrom('a', 'aa', 'b1', 'a/b'));
const anyValue = fc.oneof(anyText, anyText, fc.integer({ min: -20, max: 20 }), fc.boolean(), fc.constant(undefined));
const namesIn = (parts) => parts.flatMap((piece) => (piece.optional ? namesIn(piece.optional) : (piece.name ?? [])));

test('for any pattern and values, href matches back or throws HrefError', () => {
  let built = 0;
  const holds = (parts, values) => {
    const made = route('link', textOf(parts));
    const params = Object.fromEntries(namesIn(parts).map((name, index) => [name, values[index]]));
    let link;
    try {
      link = made.href(params);
    } catch (error) {
      expect(error).toBeInstanceOf(HrefError);
      return;
    }
    built++;
    // An optional ** that was left out matches nothing, and so comes back empty.
    const back = Object.entries(made.match(sent(link)).params).filter(
      ([name, value]) => value !== '' || params[name] === '',
    );
    expect(Object.fromEntries(back), `${made.pattern} ${link}`).toEqual(params);
    expect(made.captures(made.fill(made.captures(link)))).toEqual(made.captures(link));
  };
  fc.assert(fc.property(pattern, fc.array(anyValue, { minLength: 12, maxLength: 12 }), holds), {
    ...runs,
    numRuns: runs.numRuns * 5,
  });
  expect(built).toBeGreaterThan(runs.numRuns / 2);
});

test('href never refuses good values of the built-in types', () => {
  const made = route(
    'all',
    '/<i:int>/<f:float>/<b:bool>/<n:int64>/<u:uuid>/<d:date>/<s>/**r?<q>&<t:string[]>&<x:float?>',
  );
  const text = fc.string({ unit: 'grapheme', minLength: 1 }).filter((each) => !/\0|\.\.|^\.$|^\\/.test(each));
  const float = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
  const params = fc.record({
    i: fc.maxSafeInteger(),
    f: float,
    b: fc.boolean(),
    n: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    u: fc.uuid(),
    d: fc
      .date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
      .map((day) => day.toJSON().slice(0, 10)),
    s: text,
    r: fc.array(text.filter((each) => !each.includes('/'))).map((all) => all.join('/')),
  });
  const query = fc.record(
    { q: fc.string({ unit: 'binary' }), t: fc.array(fc.string({ unit: 'binary' })), x: float },
    { requiredKeys: ['q', 't'] },
  );
  const holds = (values) => expect(made.match(sent(made.href(values.params, values.query)))).toEqual(values);
  fc.assert(
    fc.property(fc.record({ params, query }), (values) => void holds(values)),
    runs,
  );
});

test("a router gives a route's link unless another route would win it", () => {
  const outcomes = new Set();
  const attempt = (make, Expected) => {
    try {
      return make();
    } catch (error) {
      expect(error).toBeInstanceOf(Expected);
    }
  };
  const holds = (routes, settings, values) => {
    const made = routes.map(({ name, pattern }) => route(name, pattern, { GET: 1 }));
    const router = attempt(() => createRouter(made, { ...settings, caseSensitive: true }), RouteConflictError);
    for (const [index, { name, parts }] of router ? routes.entries() : []) {
      const params = Object.fromEntries(namesIn(parts).map((key, place) => [key, values[place]]));
      const link = attempt(() => made[index].href(params), HrefError);
      const result = link && router.match('GET', link);
      if (result?.kind !== 'found') continue;
      outcomes.add(result.name === name);
      expect(attempt(() => router.href(name, params), HrefError)).toBe(result.name === name ? link : undefined);
    }
  };
  const values = fc.array(fc.constantFrom('a', 'a', 'b', '1', 'a.b', 1, true), { minLength: 12, maxLength: 12 });
  fc.assert(fc.property(table, options, values, holds), runs);
  expect(outcomes.size).toBe(2);
});
