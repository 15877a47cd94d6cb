import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';

export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const machine = () =>
  `Measured with Node ${process.versions.node} on ${process.platform}, on ${cpus().length} cores of an ${cpus()[0].model.trim()}.`.replace(
    / an (?![AEIO])/,
    ' a ',
  );

export const tableRow = (cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`;

export const table = (heads, rows) => [heads, heads.map(() => '---'), ...rows].map(tableRow).join('\n');

/** What stands between `<!-- name -->` and `<!-- /name -->` in a file of the repository. */
export function published(path, name) {
  const page = readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
  return page.split(`<!-- ${name} -->`)[1].split(`<!-- /${name} -->`)[0].trim();
}

/** Rewrites what stands between `<!-- name -->` and `<!-- /name -->` in a file of the repository. */
export function publish(path, name, text) {
  const file = new URL(`../${path}`, import.meta.url);
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const page = readFileSync(file, 'utf8');
  if (!page.includes(open) || !page.includes(close)) throw new Error(`${path} has no ${open} … ${close}.`);
  writeFileSync(file, `${page.slice(0, page.indexOf(open))}${open}\n${text}\n${page.slice(page.indexOf(close))}`);
}
