// Gives bundlers each package as ES modules, from which they can drop what a page does not use. Node itself always
// loads the CommonJS build, so that `import` and `require` share one copy. Both come from the same source.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const packages = new URL('../packages/', import.meta.url);

for (const name of readdirSync(packages)) {
  const folder = new URL(`${name}/`, packages);
  const { exports } = JSON.parse(readFileSync(new URL('package.json', folder), 'utf8'));
  const entries = Object.values(exports).flatMap(({ module }) => /(\w+)\.mjs$/.exec(module ?? '')?.[1] ?? []);
  rmSync(new URL('dist/esm', folder), { recursive: true, force: true });
  await build({
    absWorkingDir: fileURLToPath(folder),
    entryPoints: entries.map((entry) => `src/${entry}.ts`),
    outdir: 'dist/esm',
    outExtension: { '.js': '.mjs' },
    external: ['@routype/*'],
    packages: 'external',
    bundle: true,
    sourcemap: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
  });
}
