import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const COMPILERS = {
  'TypeScript 7': here('../../node_modules/typescript/bin/tsc'),
  'TypeScript 5.9': here('../node_modules/ts5/bin/tsc'),
};

/** Writes a project of one file, and gives its folder. */
export function project(name, code, options = {}) {
  const folder = here(`../.tmp/${name.replace(/\W+/g, '-')}`);
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'node16', types: [], ...options };
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/app.ts`, `${code}\n`);
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  return folder;
}

/** A whole run of the compiler. Any other number of errors than is expected ends the benchmark. */
export function compile(compiler, folder, { errors = 0, flags = [] } = {}) {
  const start = performance.now();
  const { stdout, status } = spawnSync(process.execPath, [COMPILERS[compiler], '-p', folder, ...flags], {
    encoding: 'utf8',
  });
  const time = performance.now() - start;
  if ((stdout.match(/error TS/g) ?? []).length !== errors || (status === 0) !== (errors === 0))
    throw new Error(stdout.slice(0, 2000));
  return { time, stdout };
}
