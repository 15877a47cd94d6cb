import { createParser, createRouter, HrefError, PatternError, RouteConflictError } from '@routype/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { palindrome } from '../support/cases.js';
import { allowedResults, readQuery, splitUrl } from './oracle.js';
import { options, pattern, runs, table, tableWithRequests, textOf } from './tables.js';

const { route } = createParser({ types: { palindrome }, onWarning() {} });

const define = ({ name, pattern, methods }) =>
  route(name, pattern, Object.fromEntries(methods.map((method) => [method, method])));

/** The router for a table, or `undefined` if its routes conflict. */
function routerOf(routes, settings, defineRoute = define) {
  try {
    return createRouter(routes.map(defineRoute), settings);
  } catch (error) {
    if (error instanceof RouteConflictError) return undefined;
    throw error;
  }
}

const brief = ({ kind, name, params, allow, status }) => ({ kind, name, params, allow, status });

test('the matcher agrees with a slow one that follows the rules to the letter', () => {
  const seen = new Set();
  const agrees = ({ routes, settings, requests }) => {
    const router = routerOf(routes, settings);
    fc.pre(router !== undefined);
    for (const [method, path] of requests) {
      const result = brief(router.match(method, path));
      seen.add(result.kind);
      const context = `${method} ${path} on ${routes.map(({ methods, pattern }) => `${methods} ${pattern}`).join('  ')} ${JSON.stringify(settings)}`;
      expect(allowedResults(routes, settings, method, path), context).toContainEqual(result);
    }
  };
  fc.assert(fc.property(tableWithRequests, agrees), runs);
  expect(seen.size).toBe(5);
});

test('a query or a fragment after the path changes no result', () => {
  const holds = ({ routes, settings, requests }, ending) => {
    const router = routerOf(routes, settings);
    fc.pre(router !== undefined);
    for (const [method, path] of requests) {
      expect(brief(router.match(method, path + ending))).toEqual(brief(router.match(method, path)));
    }
  };
  fc.assert(fc.property(tableWithRequests, fc.constantFrom('?', '?a/b', '#a/b', '#a?b', '?a#b'), holds), runs);
});

test('among many like literals, each is found and no other text is', () => {
  const word = fc.string({ unit: fc.constantFrom(...'aaAb1!o/'), maxLength: 18, size: 'xsmall' });
  const path = fc.tuple(fc.constantFrom('/a', '/a-rather-long-stem'), word).map((parts) => parts.join(''));
  const tidy = path.filter((text) => !/\/(\/|$)/.test(text));
  const holds = (known, others) => {
    const router = createRouter(
      known.map((text) => route(text, text, { GET: 1 })),
      { trailingSlash: 'strict' },
    );
    for (const text of [...known, ...others]) {
      const expected = known.includes(text) ? text : undefined;
      expect([router.match('GET', text).name, router.match('GET', `${text}?a`).name]).toEqual([expected, expected]);
    }
  };
  fc.assert(fc.property(fc.uniqueArray(tidy, { size: 'medium' }), fc.array(path), holds), runs);
});

test('the order of declaration never matters', () => {
  const holds = ({ routes, settings, requests }, turn) => {
    const shift = turn % routes.length;
    const router = routerOf(routes, settings);
    const other = routerOf([...routes.slice(shift), ...routes.slice(0, shift)].reverse(), settings);
    expect(Boolean(other)).toBe(Boolean(router));
    for (const request of router ? requests : [])
      expect(brief(other.match(...request))).toEqual(brief(router.match(...request)));
  };
  fc.assert(fc.property(tableWithRequests, fc.nat(), holds), runs);
});

test('a route that does not have the path never changes a result', () => {
  const holds = ({ routes, settings, requests }) => {
    const [whole, fewer, alone] = [routes, routes.slice(1), routes.slice(0, 1)].map((some) => routerOf(some, settings));
    fc.pre(whole !== undefined);
    for (const request of requests.filter((each) => alone.match(...each).kind === 'not-found')) {
      expect(brief(whole.match(...request))).toEqual(brief(fewer.match(...request)));
    }
  };
  fc.assert(fc.property(tableWithRequests, holds), runs);
});

test('a custom type may call match on its own router', () => {
  const holds = ({ routes, settings, requests }) => {
    let busy = false;
    const nosy = (text) => {
      if (!busy) {
        busy = true;
        for (const request of requests.slice(0, 2)) router.match(...request);
        busy = false;
      }
      return palindrome(text);
    };
    const parser = createParser({ types: { palindrome: nosy }, onWarning() {} });
    const [router, calm] = [parser.route, route].map((make) =>
      routerOf(routes, settings, ({ name, pattern }) => make(name, pattern)),
    );
    for (const request of router ? requests : [])
      expect(brief(router.match(...request))).toEqual(brief(calm.match(...request)));
  };
  fc.assert(fc.property(tableWithRequests, holds), runs);
});

const anyUnit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
const textFrom = (...scraps) =>
  fc.string({
    unit: fc.oneof({ arbitrary: fc.constantFrom(...scraps), weight: 9 }, anyUnit),
    size: 'medium',
    maxLength: 14,
  });

test('any string, as a method or a URL, gets the result that the rules give', () => {
  const target = textFrom(...'///%%?&=#.\\a1', '%2', '%E9', '%00', '\ud800', 'http://', 'q=', 'n[]=');
  const holds = (routes, settings, method, targets) => {
    const router = routerOf(routes, settings);
    for (const text of router ? targets.flatMap((each) => [each, `/${each}`]) : []) {
      const url = splitUrl(text);
      const allowed = url ? allowedResults(routes, settings, method, url.path) : [{ kind: 'not-found' }];
      expect(allowed, text).toContainEqual(brief(router.match(method, text)));
    }
  };
  fc.assert(fc.property(table, options, fc.oneof(fc.constant('GET'), fc.string()), fc.array(target), holds), runs);
});

test('any query gives the values that the rules give, or a 400', () => {
  const router = createRouter([route('list', '/list?<q?>&<n:int[]>')]);
  const query = textFrom(...'%?&=#.+\\a111', '%2', '%31', '%E9', '%00', '\ud800', '&q=', '&n[]=', '&n[]=1');
  const holds = (text) => {
    const expected = readQuery(splitUrl(`/list?${text}`).query);
    const { status, query } = router.match('GET', `/list?${text}`);
    expect({ status, query }).toEqual(expected ? { query: expected } : { status: 400 });
  };
  fc.assert(fc.property(query, holds), { ...runs, numRuns: runs.numRuns * 10 });
});

/** The route for a pattern, or what defining it throws. */
function attempt(text) {
  try {
    return { made: route('any', text) };
  } catch (error) {
    return { error };
  }
}

test('a mistake after a valid pattern is a PatternError that points at it', () => {
  const mistake = fc.constantFrom(
    ['/x<a', 2, 'unclosed "<"'],
    ['/x{/y', 2, 'unclosed "{"'],
    ['/x}', 2, 'stray "}"'],
    ['/x//y', 3, 'empty segment'],
    ['/<1a>', 2, 'bad name "1a"'],
    ['/<a:itn>', 4, 'unknown type "itn"'],
    ['/<a><b>', 4, 'touching parameters'],
    ['/x**', 2, 'misplaced **'],
  );
  const holds = (parts, [ending, offset, cause]) => {
    const valid = textOf(parts).replace(/\/$/, '');
    const { error } = attempt(valid + ending);
    expect(error).toMatchObject({ name: 'PatternError', pattern: valid + ending, index: valid.length + offset });
    expect(error.message).toContain(cause);
  };
  fc.assert(fc.property(pattern, mistake, holds), runs);
});

test('any string is a PatternError that shows its place, or a route that matches its own link', () => {
  const text = textFrom(..."///<>{}:*?\\|,'()=&.-[]aa1 ", 'int', '..', '?<', '<a', '<a:', '{/', '__proto__');
  let linked = 0;
  const holds = (tail) => {
    const whole = `/${tail}`.normalize();
    const { made, error } = attempt(whole);
    if (error) {
      expect(error).toBeInstanceOf(PatternError);
      expect(error.index).toBeLessThanOrEqual(whole.length);
      expect(error.message.endsWith(`\n  ${whole}\n  ${' '.repeat(error.index)}^`)).toBe(true);
      return;
    }
    for (const values of [[], ['1'], ['1', '2']]) {
      let link;
      try {
        link = made.fill(values);
      } catch (cause) {
        expect(cause).toBeInstanceOf(HrefError);
        continue;
      }
      linked++;
      expect(made.captures(link).filter(Boolean)).toEqual(values);
    }
  };
  fc.assert(fc.property(text, holds), { ...runs, numRuns: runs.numRuns * 10 });
  expect(linked).toBeGreaterThan(0);
});

test('any literals are told apart', () => {
  const unit = fc.oneof(fc.constantFrom(...'ab1', '\ud800', '\ud861', '\ud82f', '\ud880'), anyUnit);
  const literal = fc.string({ unit, minLength: 1, maxLength: 3 }).map((text) => text.normalize());
  const holds = (texts) => {
    const routes = texts.map((text, index) => route(`r${index}`, `/1${text.replace(/[\\/:*?<>{}]/g, '\\$&')}`));
    const router = createRouter(routes);
    const sent = (text) =>
      text.replace(/[^\p{Cs}]/gu, (each) => (/[!$&-.:;=@[\]]/.test(each) ? each : encodeURIComponent(each)));
    expect(texts.map((text) => router.find(`/1${sent(text)}`)?.name)).toEqual(routes.map(({ name }) => name));
  };
  fc.assert(fc.property(fc.uniqueArray(literal, { minLength: 2, maxLength: 8 }), holds), runs);
});

test('a parameter is decoded as decodeURIComponent does it', () => {
  const router = createRouter([route('any', '/<text>')]);
  const holds = (tail) => {
    const sent = `x${tail.replace(/[/?#.\0]/g, '')}`;
    let text;
    try {
      text = decodeURIComponent(sent);
    } catch {}
    const isRefused = text === undefined || /\0|[/\\]\.\.(?:[/\\]|$)/.test(text);
    expect(router.find(`/${sent}`)?.params.text).toBe(isRefused ? undefined : text);
  };
  fc.assert(fc.property(textFrom(...'%%%027fFgC8', '%25', '%41', '%C3', '%a9'), holds), runs);
});
