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

const CURL = /^curl (.+?) +# (\d+) ?(.*)/gm;

/** What a `curl` line sends. `text` has the shell variables that it uses. */
function requestOf(line, text) {
  const words = line
    .match(/'[^']*'|"[^"]*"|\S+/g)
    .map((word) =>
      word
        .replace(/^"\$(\w+)"$/, (_, name) => new RegExp(`^${name}=(.+)`, 'm').exec(text)[1])
        .replace(/^'(.*)'$/, '$1'),
    );
  const after = (flag) => words.filter((_, index) => words[index - 1] === flag);
  const [body] = after('-d');
  const headers = Object.fromEntries(after('-H').map((header) => header.split(': ')));
  if (body) headers['Content-Type'] ??= 'application/x-www-form-urlencoded';
  const method = after('-X')[0] ?? (body ? 'POST' : 'GET');
  return { line: `${method} ${words.at(-1).replace(/^[^/]+/, '')}`, headers, body };
}

/** For each section that writes files: its page's project as it then stands, and what its `curl` lines must get. */
export function stepsOf({ path, text }) {
  let files = {};
  return text.split(/^## /m).flatMap((section) => {
    const written = blocksOf(section, 'typescript').map((code) => [/^\/\/ (\S+)/.exec(code)[1], code]);
    files = { ...files, ...Object.fromEntries(written) };
    const requests = [...section.matchAll(CURL)].map(([, line, status, shown]) => ({
      ...requestOf(line, text),
      answer: { status: Number(status), ...(shown && { text: shown }) },
    }));
    return written.length > 0 ? [{ path, title: section.split('\n')[0], files, requests }] : [];
  });
}
