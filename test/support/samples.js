import { readdirSync, readFileSync } from 'node:fs';
import { inRepo } from './run.js';

export const pages = [
  'README.md',
  ...readdirSync(inRepo('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ...readdirSync(inRepo('packages')).map((name) => `packages/${name}/README.md`),
].map((path) => ({ path, text: readFileSync(inRepo(path), 'utf8') }));

export const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

/** A page's programs. A block with no import continues the one before it. */
export function programsOf(text) {
  const programs = [];
  for (const code of blocksOf(text, 'ts')) programs.push(/^import /m.test(code) ? code : programs.pop() + code);
  return programs;
}
