// Queries as real client libraries write them.
import { createParser, createRouter, route } from '@routype/core';
import { explain, toOpenApi } from '@routype/inspect';
import axios from 'axios';
import qs from 'qs';
import queryString from 'query-string';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { hosts } from '../support/hosts.js';

/** The query's values, or the first message of its 400. */
function read(keys, search) {
  const result = createRouter([route('r', `/?${keys}`)]).match('GET', `/?${search}`);
  return result.kind === 'found' ? result.query : result.issues[0].message;
}

const WRITERS = [
  ...['indices', 'brackets', 'repeat', 'comma'].flatMap((arrayFormat) =>
    [false, true].map((encodeValuesOnly) => [
      `qs ${arrayFormat} ${encodeValuesOnly}`,
      (query) => qs.stringify(query, { arrayFormat, encodeValuesOnly }),
    ]),
  ),
  ...['none', 'bracket', 'index', 'comma', 'separator', 'bracket-separator'].map((arrayFormat) => [
    `query-string ${arrayFormat}`,
    (query) => queryString.stringify(query, { arrayFormat }),
  ]),
  ...[false, true, null].map((indexes) => [
    `axios ${indexes}`,
    (params) => axios.getUri({ url: '', params, paramsSerializer: { indexes } }).slice(1),
  ]),
  ['URLSearchParams of an object', (query) => `${new URLSearchParams(query)}`],
  [
    'URLSearchParams of pairs',
    (query) =>
      `${new URLSearchParams(Object.entries(query).flatMap(([key, value]) => [value].flat().map((item) => [key, item])))}`,
  ],
];

describe.each(WRITERS)('%s', (name, write) => {
  test.each([0, 1, 2, 30])('a list of %i', (length) => {
    const ids = Array.from({ length }, (_, index) => 50 - index);
    expect(read('<ids:int[]>', write({ ids }))).toEqual({ ids });
  });

  test('keys with odd names', () => {
    const query = { $top: 5, '@id': 'a b', 'StartTime<': '2024-01-31', 'a é': 'x' };
    expect(read("<$top:uint=20>&<@id?>&<'StartTime<':date?>&<'a é'>", write(query))).toEqual(query);
  });

  test('text, by repeats or by commas', () => {
    const tag = ['a b', 'é&'];
    expect(read('<tag:string[,]>', write({ tag }))).toEqual({ tag });
    // A list of text that is not declared with commas keeps them.
    const isJoined = /comma|separator|object/.test(name);
    expect(read('<tag:string[]>', write({ tag }))).toEqual({ tag: isJoined ? [tag.join()] : tag });
  });
});

test.each([
  ['a colon list', queryString.stringify({ ids: [1, 2] }, { arrayFormat: 'colon-list-separator' }), 'ids:list'],
  [
    'another separator',
    queryString.stringify({ ids: [1, 2] }, { arrayFormat: 'separator', arrayFormatSeparator: '|' }),
    '"1|2"',
  ],
  ['an object', qs.stringify({ ids: { in: 1 } }), 'ids[in]'],
  ['a list of lists', qs.stringify({ ids: [[1]] }), 'ids[0][0]'],
  ['a list of objects, with dots', qs.stringify({ ids: [{ a: 1 }] }, { allowDots: true }), 'ids[0].a'],
  ['JSON', 'ids=[1,2]', '"[1"'],
])('%s is a 400 that says why, and never an empty list', (_about, search, words) => {
  expect(read('<ids:int[]>', search)).toContain(words);
});

test.each([
  ['<ids:int[]>', 'ids[10]=3&ids[2]=2&ids[0]=1', { ids: [1, 2, 3] }],
  ['<ids:int[]>', 'ids[99999999999999999999]=2&ids[4294967294]=1', { ids: [1, 2] }],
  ['<ids:int[]>', 'ids=1,2&ids=3', { ids: [1, 2, 3] }],
  ['<ids:int[]>', 'ids=1,,2', expect.stringContaining('is ""')],
  ['<n:float[]>', 'n=1,5', expect.stringContaining('not split at commas')],
  ['<n:float[,]>', 'n=1,5', { n: [1, 5] }],
  ['<q?>', 'q[$ne]=1', expect.stringContaining('takes one value')],
  ['<q?>', 'q[]=1', expect.stringContaining('takes one value')],
  ['<page?>&<page[size]:uint>', 'page[size]=1', { 'page[size]': 1 }],
  ['<q:string(2..)?>', 'q=', {}],
  ['<q?>', 'q=', { q: '' }],
  ['<sort:datetime|name>', 'sort=datetime', { sort: 'datetime' }],
])('%s reads %s', (keys, search, expected) => {
  expect(read(keys, search)).toEqual(expected);
});

test.each([
  ['2024-02-29T12:00:00Z', '2024-02-29T12:00:00.000Z'],
  ['2024-02-29T12:00:00+01:30', '2024-02-29T10:30:00.000Z'],
  ['2024-02-29T12%3A00%3A00%2B01%3A30', '2024-02-29T10:30:00.000Z'],
  ['2024-02-29t12:00:00.123456789z', '2024-02-29T12:00:00.123Z'],
  ['2024-02-29T12:00:00', undefined],
  ['2023-02-29T12:00:00Z', undefined],
  ['2024-02-29T24:00:00Z', undefined],
  ['2024-02-29', undefined],
])('the datetime %s is %s, in a path and in a query', (text, instant) => {
  const at = instant && new Date(instant);
  expect([
    route('r', '/<at:datetime>').match(`/${text}`)?.params.at,
    read('<since:datetime>', `since=${text}`).since,
  ]).toEqual([at, at]);
});

test('each addition works in links, explain and OpenAPI', () => {
  const all = route('r', "/<at:datetime>?<tag:string[,]>&<$top:uint=20>&<'a<b':datetime?>", { GET() {} });
  const [params, query] = [{ at: new Date(0) }, { tag: ['a', 'b c'], $top: 5, 'a<b': new Date(1) }];
  const url = all.href(params, query);
  expect(url).toContain('tag=a,b+c');
  expect(all.match(new URL(url, 'http://127.0.0.1').href)).toEqual({ params, query });
  expect(() => all.href(params, { tag: ['a,b'] })).toThrow('"tag"');
  expect(() => all.href({ at: new Date(Number.NaN) })).toThrow('"at"');
  expect(explain([all], 'GET', url)).toContain('params.at = "1970-01-01T00:00:00.000Z"');
  expect(toOpenApi([all], { title: 'A', version: '1' }).paths['/{at}'].get.parameters).toMatchObject([
    { schema: { format: 'date-time' } },
    { name: 'tag', explode: false },
    { name: '$top' },
    { name: 'a<b' },
  ]);
});

test.each(hosts)("on $name qs's default reaches the handler", async (host) => {
  const GET = host.answer(({ query }) => [query.ids, query.$top]);
  const ask = await host.serve(host.typedRouter([host.route('r', '/?<ids:int[]>&<$top:uint>', { GET })]));
  expect((await ask(`/?${qs.stringify({ ids: [1, 2], $top: 3 })}`)).json).toEqual([[1, 2], 3]);
});

test('a transform that throws is reported as what it is', () => {
  const json = z.string().transform((text) => JSON.parse(text));
  expect(() => createParser({ types: { json } }).route('r', '/<a:json>').match('/x')).toThrow(SyntaxError);
});
