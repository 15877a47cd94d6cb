// npm run bench [-- section...]. A run of all sections with --publish rewrites the manual's figures and chart.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chartOf } from './chart.js';
import { measureLimits } from './limits/measure.js';
import { figure, machine, publish, table, tableRow } from './report.js';
import { SECTIONS } from './sections.js';

const ALL = [...Object.keys(SECTIONS), 'limits'];
const { values, positionals } = parseArgs({ allowPositionals: true, options: { publish: { type: 'boolean' } } });
if (positionals.some((name) => !ALL.includes(name)) || (values.publish && positionals.length > 0)) {
  console.error(`Give --publish, or any of: ${ALL.join(', ')}.`);
  process.exit(2);
}
const chosen = positionals.length > 0 ? positionals : ALL;

const HEADS = ['Measure', 'routype', 'Rival', 'Ratio', 'Goal', 'Others'];

function cellsOf({ about, unit, figures, rival, lead, goal }) {
  const { routype, [rival]: theirs, ...others } = figures;
  return [
    about,
    `${figure(routype)} ${unit}`,
    `${rival}: ${figure(theirs)}`,
    `**${lead.toFixed(2)}**`,
    goal ? `${goal.toFixed(2)}${lead < goal ? ', missed' : ''}` : '',
    Object.entries(others)
      .map(([name, value]) => `${name}: ${figure(value)}`)
      .join('; '),
  ];
}

const limitsTable = (rows) =>
  table(
    ['Near miss', 'Pattern', '1,600 characters', '16,000', 'Growth', 'Answer'],
    rows.map(({ about, pattern, short, long, status }) => [
      about,
      `\`${pattern}\``,
      `${short.toFixed(3)} ms`,
      `${long.toFixed(3)} ms`,
      `${(long / short).toFixed(1)}×`,
      status,
    ]),
  );

console.log(`${machine()}\n\n${table(HEADS, [])}`);
const rows = [];
for (const name of chosen.filter((each) => each in SECTIONS)) {
  for await (const row of SECTIONS[name]()) {
    rows.push(row);
    console.log(tableRow(cellsOf(row)));
  }
}
const limits = chosen.includes('limits') && limitsTable(await measureLimits());
if (limits) console.log(`\n${limits}`);

if (values.publish) {
  publish('docs/performance.md', 'figures', `${machine()}\n\n${table(HEADS, rows.map(cellsOf))}`);
  publish('docs/performance.md', 'limits', limits);
  const [headline] = rows;
  const lookups = rows.filter(({ unit, figures }) => unit === 'ns' && Object.keys(figures).length > 2);
  writeFileSync(new URL('../docs/performance.svg', import.meta.url), chartOf([headline, ...lookups]));
}
