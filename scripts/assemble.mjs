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

// Point each package at the core and the server beside it, so that there is one copy of each.
for (const file of readdirSync(dist, { recursive: true }).filter((name) => /\.(m?js|d\.ts)$/.test(name))) {
  const path = join(dist, file);
  const localImport = (_all, _quote, name, subpath) => {
    const folder = relative(dirname(path), join(dist, name)).replaceAll(sep, '/');
    const entry = subpath.split('/').at(-1) || 'index';
    return file.endsWith('.mjs') ? `"${folder}/esm/${entry}.mjs"` : `"${folder}/${entry}"`;
  };
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(["'])@routype\/(core|server)([/\w]*)\1/g, localImport));
}

// Jest 26 and other resolvers ignore `exports`, and look for `routype/express` as a file at the top of the package.
for (const name of ['express', 'koa', 'fastify', 'client', 'inspect'])
  writeFileSync(join(root, `${name}.js`), `module.exports = require('./dist/${name}/index.js');\n`);
writeFileSync(join(root, 'testing.js'), "module.exports = require('./dist/client/testing.js');\n");
