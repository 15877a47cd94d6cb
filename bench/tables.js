// The route tables and requests that every contender gets, all cut from GitHub's REST API.
import { METHODS } from 'node:http';
import { github } from '../test/support/github.js';
import { KINDS } from './lookup/kinds.js';

const SLOT = /\{([^}]+)\}/g;
export const isId = (name) => /(_id|_number)$/.test(name);

// Not every peer takes two parameters in a segment, or a hyphen in a name.
const all = github
  .filter(({ pattern }) => !/\}[^/]|[^/]\{/.test(pattern))
  .map(({ name, method, pattern, params, target }) => ({
    name,
    // Node's parser gives these very strings.
    method: METHODS.find((known) => known === method),
    pattern: pattern.replace(SLOT, (slot) => slot.replaceAll('-', '_')),
    params: Object.fromEntries(Object.entries(params).map(([key, value]) => [key.replaceAll('-', '_'), value])),
    target,
  }));

const under = (version) =>
  all.map((each) => ({
    ...each,
    name: `v${version}.${each.name}`,
    pattern: `/v${version}${each.pattern}`.replace(/\/$/, ''),
    target: `/v${version}${each.target}`.replace(/\/$/, ''),
  }));

const withNumbers = (each) => ({
  ...each,
  params: Object.fromEntries(Object.entries(each.params).map(([key, text]) => [key, isId(key) ? Number(text) : text])),
});

export const withColons = (pattern) => pattern.replace(SLOT, ':$1');
export const withInts = (pattern) => pattern.replace(SLOT, (slot, name) => (isId(name) ? `<${name}:int>` : slot));
export const namesIn = (pattern) => [...pattern.matchAll(SLOT)].map(([, name]) => name);

function unmatched(candidates, methodMatters) {
  const shapes = all.map(({ method, pattern }) => [method, new RegExp(`^${pattern.replace(SLOT, '[^/]+')}$`)]);
  const takes = (request) => (shape) =>
    (!methodMatters || shape[0] === request.method) && shape[1].test(request.target);
  return candidates.filter((request) => !shapes.some(takes(request)));
}

/** Each route's path with one segment replaced, the first to the last in turn. */
const misses = () =>
  unmatched(
    all.map(({ method, target }, index) => {
      const segments = target.split('/');
      return { method, target: segments.with(1 + (index % (segments.length - 1)), 'unknown').join('/') };
    }),
    false,
  );

const wrongMethods = () =>
  unmatched(
    all.map(({ target }, index) => ({ method: ['POST', 'PUT', 'PATCH', 'DELETE'][index % 4], target })),
    true,
  );

const hits = (routes) => ({ routes, requests: routes });

/** `plain` requests, and those of some kinds, on GitHub's table with those kinds' routes. */
function traffic(kinds, plain = [], missed = []) {
  const each = plain.length > 0 ? plain.length / 5 : 200;
  const requests = kinds.flatMap((name) =>
    Array.from({ length: each }, (_, index) => ({ name, method: 'GET', ...KINDS[name].request(index) })),
  );
  return {
    routes: [...all, ...kinds.map((name) => ({ name, method: 'GET', ...KINDS[name] }))],
    requests: [...plain, ...requests, ...missed],
    kind: 'not-found',
    onlyPeer: 'find-my-way and Ajv',
  };
}

const every = (step, list) => list.filter((_, index) => index % step === 0);

/** A request with no `name` must not be found. `kind` is what routype must make of it. */
export const TABLES = {
  github: () => hits(all),
  tenfold: () => hits(Array.from({ length: 10 }, (_, version) => under(version)).flat()),
  gists: () => hits(all.filter(({ pattern }) => pattern.startsWith('/gists'))),
  static: () => hits(all.filter(({ pattern }) => !pattern.includes('{'))),
  ints: () => ({ ...hits(all.map(withNumbers)), typed: true }),
  ...Object.fromEntries(Object.keys(KINDS).map((name) => [name, () => traffic([name])])),
  mixed: () => traffic(['query', 'rest', 'extension', 'escapes'], all.slice(0, 1000), every(4, misses()).slice(0, 200)),
  misses: () => ({ routes: all, requests: misses(), kind: 'not-found' }),
  wrongMethods: () => ({ routes: all, requests: wrongMethods(), kind: 'method-not-allowed' }),
};
