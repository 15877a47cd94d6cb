// Bundles core as one small ES module for browsers' production builds. `src/build.ts` and
// `src/advice/index.ts` say what it does without.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const forSize = {
  name: 'for-size',
  setup({ onLoad }) {
    onLoad({ filter: /[/\\]advice[/\\]index\.ts$/ }, () => ({ contents: 'export const advice = null;' }));
    onLoad({ filter: /src[/\\]build\.ts$/ }, () => ({ contents: 'export enum Build { Tuned }', loader: 'ts' }));
  },
};

// Properties that no user and no built-in has, which may therefore be renamed.
const PRIVATE = `
  alike before budget cells custom edges end escapes fallback fold form found greedyStar host id label leaf leaves
  lenient limit literals members method methods miss mode next node open others packed parts path position rank
  reach refusal refused rivals root search segments settings shape shortcuts slash slot slots spelling spellings
  start steps strict syntax tail taken text texts tree tried type unsettled unusual variants varying way whole`;

await build({
  absWorkingDir: fileURLToPath(new URL('../packages/core', import.meta.url)),
  entryPoints: ['src/index.ts'],
  outfile: 'dist/browser.mjs',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minifySyntax: true,
  mangleProps: new RegExp(`^(${PRIVATE.trim().split(/\s+/).join('|')})$`),
  plugins: [forSize],
});
