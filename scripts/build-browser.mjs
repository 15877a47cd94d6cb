// Bundles core as one ES module for browsers' production builds, without `src/advice`.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const withoutAdvice = {
  name: 'without-advice',
  setup({ onLoad }) {
    onLoad({ filter: /[/\\]advice[/\\]index\.ts$/ }, () => ({ contents: 'export const advice = null;' }));
  },
};

await build({
  absWorkingDir: fileURLToPath(new URL('../packages/core', import.meta.url)),
  entryPoints: ['src/index.ts'],
  outfile: 'dist/browser.mjs',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minifySyntax: true,
  plugins: [withoutAdvice],
});
