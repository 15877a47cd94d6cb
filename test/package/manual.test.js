import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { compilers, inRepo, node } from '../support/run.js';
import { pages, programsOf, stepsOf } from '../support/samples.js';
import { compile } from '../types/compile.js';

/** Turns `value; // → expected` into an assertion. */
const checked = (code) =>
  `import assert from 'node:assert/strict';\n${code.replace(/^ *(.+); \/\/ → (.+)$/gm, 'assert.deepEqual($1 as unknown, $2);')}`;

const samples = Object.fromEntries(
  pages.flatMap(({ path, text }) =>
    programsOf(text).map((code, index) => [`${path.replace(/\W/g, '-')}${index}.ts`, checked(code)]),
  ),
);

test.each(compilers)('the samples compile on %s, and give the values that they show', async (name, compiler) => {
  const { folder, errors } = await compile(compiler, `samples ${name}`, samples);
  expect(errors).toBe('');
  // The quick starts listen, and are run where the package is installed.
  const files = Object.keys(samples).filter((file) => !samples[file].includes('.listen('));
  expect(
    Object.values(samples)
      .join()
      .match(/deepEqual/g).length,
  ).toBeGreaterThan(15);
  await node(
    ['--input-type=module', '-e', files.map((file) => `import './out/${file.replace(/ts$/, 'js')}';`).join('')],
    { cwd: folder },
  );
});

// They are run where the package is installed.
test.each(compilers)('each step of the projects compiles on %s', async (name, compiler) => {
  const steps = pages.flatMap(stepsOf);
  const files = steps.flatMap((step, index) =>
    Object.entries(step.files).map(([file, code]) => [`step${index}/${file}`, code]),
  );
  const { errors } = await compile(compiler, `steps ${name}`, Object.fromEntries(files), { noEmit: true });
  expect([steps.length, errors]).toEqual([7, '']);
});

test.each(pages)('the links in $path lead somewhere', ({ path, text }) => {
  const broken = [...text.matchAll(/\]\(([^)#]+)(?:#([^)]+))?\)/g)].filter(([, link, anchor]) => {
    const target = posix.join(posix.dirname(path), link);
    const headings = pages.find((page) => page.path === target)?.text.match(/(?<=^#+ ).+/gm) ?? [];
    const anchors = headings.map((heading) => heading.toLowerCase().replace(':', '').replaceAll(' ', '-'));
    return !existsSync(inRepo(target)) || (anchor && !anchors.includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
