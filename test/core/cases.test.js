import * as core from '@routype/core';
import { describe, expect, test } from 'vitest';
import * as forBundlers from '../../packages/core/dist/esm/index.mjs';
import { conflicts, invalidPatterns, plain, routesOf, sets } from '../support/cases.js';
import { github } from '../support/github.js';

function asInCases(result, expected) {
  switch (result.kind) {
    case 'found':
      return plain({ name: result.name, params: result.params, ...(expected.query && { query: result.query }) });
    case 'method-not-allowed':
      return { allow: result.allow };
    case 'redirect':
      return { location: result.location };
    default:
      return result.status ?? 404;
  }
}

describe.each([
  ['core', core],
  ['the same as ES modules', forBundlers],
])('%s', (_name, { createParser, createRouter, route, PatternError, RouteConflictError }) => {
  test.each(sets)('$about', (set) => {
    const router = createRouter(routesOf(set, createParser, 'handler'), set.options);
    for (const [line, expected] of set.requests) {
      expect(asInCases(router.match(...line.split(' ')), expected), line).toEqual(expected);
    }
  });

  test.each(invalidPatterns)('refuses %s', (pattern) => {
    expect(() => route('bad', pattern)).toThrow(PatternError);
  });

  test.each(conflicts)('%s conflicts with %s', (one, other) => {
    const routes = [route('one', one, { GET: 1 }), route('other', other, { GET: 2 })];
    expect(() => createRouter(routes)).toThrow(RouteConflictError);
    expect(() => createRouter(routes.reverse())).toThrow(/"other".*"one"/);
  });

  test("reaches, and links to, every endpoint of GitHub's REST API", () => {
    const router = createRouter(github.map(({ name, method, pattern }) => route(name, pattern, { [method]: name })));
    expect(github.length).toBeGreaterThan(1000);
    for (const { name, method, target, params } of github) {
      expect(router.match(method, target)).toMatchObject({ name, handler: name, params });
      expect(router.href(name, params)).toBe(target);
    }
  });
});
