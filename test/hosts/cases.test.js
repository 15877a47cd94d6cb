import { describe, expect, test } from 'vitest';
import { routesOf, sets } from '../support/cases.js';
import { github } from '../support/github.js';
import { echo, hosts } from '../support/hosts.js';

function asInCases({ status, headers, json }, expected) {
  if (status === 405) return { allow: headers.allow.split(', ') };
  if (status === 308) return { location: headers.location };
  if (status !== 200) return status;
  return { name: json.name, params: json.params, ...(expected.query && { query: json.query }) };
}

describe.each(hosts)('$name', (host) => {
  const declared = host.answer(({ routeName, params, query, typedRoute }) => ({
    name: routeName,
    params,
    query: Object.fromEntries(Object.keys(typedRoute.query).map((key) => [key, query[key]])),
  }));

  test.each(sets)('$about', async (set) => {
    // The cases assume core's default, and Fastify has another.
    const options = { trailingSlash: 'ignore', ...set.options };
    const ask = await host.serve(host.typedRouter(routesOf(set, host.createParser, declared), options));
    for (const [line, expected] of set.requests) expect(asInCases(await ask(line), expected), line).toEqual(expected);
  });

  test("reaches every endpoint of GitHub's REST API", async () => {
    const routes = github.map(({ name, method, pattern }) => host.route(name, pattern, { [method]: echo(host) }));
    const ask = await host.serve(host.typedRouter(routes));
    for (const { name, method, target, params } of github) {
      expect((await ask(`${method} ${target}`)).json, target).toEqual({ name, params, query: {} });
    }
  });
});
