import { createParser, createRouter, route } from '@routype/core';
import { expect, test } from 'vitest';
import { nearMisses, nearMissTypes } from '../support/near-misses.js';

test.each(nearMisses)('a near miss with %s gets its status', (_about, pattern, targetOf, status) => {
  const router = createRouter([createParser({ types: nearMissTypes }).route('r', pattern)]);
  const expected = status === 404 ? { kind: 'not-found' } : { kind: 'bad-request', status };
  expect(router.match('GET', targetOf(16_000))).toMatchObject(expected);
});

test.each(['/<a:own>-<b:own>-<c:own>', '/<a>-<b:own>-<c>', '/<a>{-<b:own>}{-<c:own>}{-<d:own>}-<e:own>'])(
  'the text that types are shown for %s grows no faster than the URL',
  (pattern) => {
    const shownFor = (length) => {
      let shown = 0;
      const own = (text) => {
        shown += text.length;
        return false;
      };
      createParser({ types: { own } })
        .route('r', pattern)
        .match(`/${'a-'.repeat(length / 2)}`);
      return shown;
    };
    expect(shownFor(1600)).toBeGreaterThan(0);
    expect(shownFor(16_000)).toBeLessThanOrEqual(10 * shownFor(1600));
  },
);

test('long URLs that do match are matched', () => {
  const name = 'a-'.repeat(7000);
  expect(route('r', '/<name>.<ext:str>').match(`/${name}.js`).params).toEqual({ name, ext: 'js' });
  expect(route('r', '/<slug>-<id:int>').match(`/${'word-'.repeat(100)}7`).params.id).toBe(7);
  expect(route('r', '/<slug>-<id:int>').match(`/${'%C3%A9t%C3%A9-'.repeat(40)}7`).params.id).toBe(7);
  expect(route('r', '/**dir/<id:int>').match(`${'/a'.repeat(8000)}/7`).params.id).toBe(7);
  expect(route('r', '/q?<a:int[]>').match(`/q?${'a=1&'.repeat(4000)}`).query.a).toHaveLength(4000);
});

test('an ordinary URL is matched among many routes that each need a split', () => {
  const kinds = Array.from({ length: 300 }, (_, index) => `x${index}`);
  const router = createRouter(kinds.map((kind) => route(kind, `/**dir/<name>-<n:int>.${kind}`)));
  for (const kind of kinds) expect(router.find(`/some/deep/folder/a-r%C3%A9sum%C3%A9-7.${kind}`)?.name).toBe(kind);
});

test('a short URL with escapes is settled, however many ways a pattern has to split it', () => {
  const router = createRouter([route('r', '{/**\\a<a>}/**{.<b>}/**{.*}')]);
  for (const target of ['/.a/%00a.a', '/.a/%zza.a']) expect(router.match('GET', target).status).toBe(400);
});

test('a split that cannot be settled is a 414, and never a win for a less specific route', () => {
  const { route } = createParser({ types: { own: () => false } });
  const target = `/${'a-'.repeat(2000)}.tail`;
  for (const pattern of ['/<a:own>-<b:own>-<c>.tail', '{/<a:own>-<b:own>-<c:own>}{/<d>.tail}']) {
    const router = createRouter([route('first', pattern), route('second', '/<e>ail')]);
    expect(router.match('GET', target).status, pattern).toBe(414);
  }
});

test('past maxUrlLength no type is asked', () => {
  let asked = 0;
  const { route } = createParser({ types: { own: () => ++asked } });
  const router = createRouter([route('r', '/<x:own>')], { maxUrlLength: 10 });
  expect(router.match('GET', '/1234567890')).toMatchObject({ kind: 'bad-request', status: 414 });
  expect(asked).toBe(0);
  expect(router.match('GET', '/123456789').kind).toBe('found');
});
