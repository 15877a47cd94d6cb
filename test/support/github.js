import endpoints from '../node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/generated/endpoints.js';

const SLOT = /\{([^}]+)\}/g;
const lines = new Map();
for (const [scope, operations] of Object.entries(endpoints)) {
  for (const [operation, [line]] of Object.entries(operations)) {
    const withoutQuery = line.replace(/\{\?.*/, '');
    // Some operations are aliases of others.
    if (!lines.has(withoutQuery)) lines.set(withoutQuery, `${scope}.${operation}`);
  }
}

const sample = (name) =>
  /(_id|_number)$/.test(name) ? String(1000 + name.length * 7919) : `my-${name.replaceAll('_', '-')}`;

/** GitHub's REST API: each distinct endpoint, with a target that reaches it and the values in that target. */
export const github = [...lines].map(([line, name]) => {
  const [method, pattern] = line.split(' ');
  const params = Object.fromEntries([...pattern.matchAll(SLOT)].map(([, key]) => [key, sample(key)]));
  return { name, method, pattern, params, target: pattern.replace(SLOT, (_slot, key) => params[key]) };
});
