// Times the compiler on 1,000 of GitHub's routes with inline handlers: in one array of ours, and as plain `app.get` calls.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { namesIn, TABLES, withColons, withInts } from '../tables.js';
import { inTurns } from '../turns.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const FOLDER = here('../.tmp');

export const COMPILERS = {
  'TypeScript 7': here('../../node_modules/typescript/bin/tsc'),
  'TypeScript 5.9': here('../node_modules/ts5/bin/tsc'),
};

// The compiler's limit for an array of distinct types, without `as const`.
const routes = TABLES.github().routes.slice(0, 1000);
const handler = (pattern) =>
  `(req, res) => { res.json([req.url, ${namesIn(pattern).map((name) => `req.params.${name}`)}]); }`;
const lines = (write) => routes.map(write).join('\n');

const PROGRAMS = {
  routype: `import { route, typedRouter } from '@routype/express';
const routes = [
${lines(({ name, method, pattern }) => `route('${name}', '${withInts(pattern)}', { ${method}: ${handler(pattern)} }),`)}
];
express().use(typedRouter(routes));`,

  'plain Express': `const app = express();
${lines(({ method, pattern }) => `app.${method.toLowerCase()}('${withColons(pattern)}', ${handler(pattern)});`)}`,
};

/** Milliseconds for a whole run of the compiler, by program. A type error ends the benchmark. */
export function measureTypes(compiler) {
  const projects = Object.fromEntries(
    Object.entries(PROGRAMS).map(([name, code], index) => {
      const folder = `${FOLDER}/${index}`;
      const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'node16', types: [] };
      mkdirSync(folder, { recursive: true });
      writeFileSync(`${folder}/app.ts`, `import express from 'express';\n${code}\n`);
      writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
      return [name, folder];
    }),
  );
  return inTurns(Object.keys(projects), 7, (name) => {
    const start = performance.now();
    execFileSync(process.execPath, [COMPILERS[compiler], '-p', projects[name]], { stdio: 'inherit' });
    return performance.now() - start;
  });
}
