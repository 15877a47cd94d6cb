// URLs that keep a matcher busy for as long as they can. Each is [about, pattern, URL of about n characters, status at
// 16,000]. It is a 414 where the matcher cannot rule the URL out within its budget.

const times = (unit, n) => unit.repeat(Math.floor(n / unit.length));

export const nearMissTypes = { word: /[a-z-]+x/, even: (text) => text.length % 2 === 0 && text.endsWith('x') };

export const nearMisses = [
  ['three parameters in a segment', '/<a>-<b>-<c>.x', (n) => `/${times('a-', n)}`, 404],
  ['the same, before a number', '/<a>-<b>-<c>.<n:int>', (n) => `/${times('a-.', n)}`, 414],
  ['the same, with escapes', '/<a>-<b>-<c>.<n:int>', (n) => `/${times('%41-.', n)}`, 414],
  ['three parameters, all unsafe', '/<a>-<b>-<c>.x', (n) => `/${times('%00-', n)}.x`, 414],
  ['the same, with broken escapes', '/<a>-<b>-<c>.x', (n) => `/${times('%E9-', n)}.x`, 414],
  ['two `**`', '/**a/x/**b/y', (n) => times('/x', n), 404],
  ['the same, before a number', '/**a/x/**b/<n:int>', (n) => times('/x', n), 414],
  ['three `**`, over dot segments', '/**a/x/**b/x/**c/y', (n) => `${times('/x/..', n)}/y`, 414],
  ['numbers in a shared segment', '/<a:int>-<b:int>-<c:int>.x', (n) => `/${times('1-', n)}.x`, 404],
  ['slugs in a shared segment', '/<a:slug>-<b:slug>-<c:uuid>', (n) => `/${times('a-', n)}`, 414],
  ['a RegExp type in a shared segment', '/<a:word>-<b:word>-<c:word>', (n) => `/${times('a-', n)}`, 414],
  ['a predicate in a shared segment', '/<a>-<b:even>-<c>', (n) => `/${times('a-', n)}`, 414],
  ['six optional parts', '/<a>{-<b>}{-<c>}{-<d>}{-<e>}{-<f>}{-<g>}.x', (n) => `/${times('a-', n)}`, 404],
  ['the same, before a number', '/<a>{-<b>}{-<c>}{-<d>}{-<e>}{-<f>}{-<g>}.<n:int>', (n) => `/${times('a-.', n)}`, 414],
  ['a list of words between parameters', '/<a>{-|_}<b>{-|_}<n:int>', (n) => `/${times('%41', n)}`, 404],
  ['thousands of segments', '/**rest/<id:int>', (n) => times('/a', n), 404],
  ['one long number', '/<id:int64>', (n) => `/${times('9', n)}`, 404],
  ['thousands of query keys', '/q?<a:int>&<b?>', (n) => `/q?${times('k=1&', n)}`, 400],
  ['thousands of list values', '/q?<a:int[]>', (n) => `/q?${times('a=1&', n)}a=x`, 400],
];
