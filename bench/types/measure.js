// Times the compiler on 1,000 of GitHub's routes with inline handlers: in one array of ours, and as plain `app.get` calls.
import { namesIn, TABLES, withColons, withInts } from '../tables.js';
import { inTurns } from '../turns.js';
import { compile, project } from './compile.js';

// The compiler's limit for an array of distinct types, without `as const`.
const routes = TABLES.github().routes.slice(0, 1000);
const handler = (pattern) =>
  `(req, res) => { res.json([req.url, ${namesIn(pattern).map((name) => `req.params.${name}`)}]); }`;
const lines = (write) => routes.map(write).join('\n');

const typed = (linked) => `import { route, typedRouter } from '@routype/express';
const routes = [
${lines(({ name, method, pattern }) => `route('${name}', '${withInts(pattern)}', { ${method}: ${handler(pattern)} }),`)}
];
const router = typedRouter(routes);
express().use(router);
router.href('${linked}', { owner: 'a', repo: 'b' });`;

const PROGRAMS = {
  routype: typed('repos.get'),
  mistaken: typed('repos.gte'),
  'plain Express': `const app = express();
${lines(({ method, pattern }) => `app.${method.toLowerCase()}('${withColons(pattern)}', ${handler(pattern)});`)}`,
};

/** Milliseconds for a whole run of the compiler, by program. */
export function measureTypes(compiler) {
  const folderOf = (name) => project(name, `import express from 'express';\n${PROGRAMS[name]}`);
  return inTurns(
    Object.keys(PROGRAMS),
    5,
    (name) => compile(compiler, folderOf(name), { errors: Number(name === 'mistaken') }).time,
  );
}
