// A git URL installs only the root package, so this gathers every package's build into its `dist`.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');

rmSync(dist, { recursive: true, force: true });
for (const name of readdirSync(join(root, 'packages'))) {
  cpSync(join(root, 'packages', name, 'dist'), join(dist, name), {
    recursive: true,
    filter: (path) => !path.endsWith('.tsbuildinfo'),
  });
}

// Point the adapters at the core beside them, so that there is one copy of it.
const ENTRIES = { '': 'index', '/internal': 'internal', '/internal/syntax': 'syntax' };
for (const file of readdirSync(dist, { recursive: true }).filter((name) => /\.(m?js|d\.ts)$/.test(name))) {
  const path = join(dist, file);
  const core = relative(dirname(path), join(dist, 'core')).replaceAll(sep, '/');
  const pathTo = (entry) => (file.endsWith('.mjs') ? `${core}/esm/${ENTRIES[entry]}.mjs` : `${core}/${ENTRIES[entry]}`);
  const text = readFileSync(path, 'utf8');
  writeFileSync(
    path,
    text.replace(/(["'])@routype\/core([/\w]*)\1/g, (_all, _quote, entry) => `"${pathTo(entry)}"`),
  );
}
