// npm run bench [-- section...]. With --publish, it rewrites those sections' figures in the README and the manual.
import { parseArgs } from 'node:util';
import { measureLimits } from './limits/measure.js';
import { moveToNewestLts } from './nodes.js';
import { publishFigures } from './publish.js';
import { figure, machine, table, tableRow } from './report.js';
import { SECTIONS } from './sections.js';

const ALL = [...Object.keys(SECTIONS), 'limits'];
const { values, positionals } = parseArgs({ allowPositionals: true, options: { publish: { type: 'boolean' } } });
if (positionals.some((name) => !ALL.includes(name))) {
  console.error(`Give any of: ${ALL.join(', ')}.`);
  process.exit(2);
}
moveToNewestLts();
const chosen = positionals.length > 0 ? positionals : ALL;

const HEADS = ['Measure', 'routype', 'Rival', 'Ratio', 'Over runs', 'Goal', 'Others'];

function cellsOf({ about, unit, figures, ours, rival, lead, range, goal, framework }) {
  const others = framework ? [] : Object.entries(figures).filter(([name]) => name !== ours && name !== rival);
  return [
    about,
    `${figure(figures[ours])} ${unit}`,
    `${rival}: ${figure(figures[rival])}`,
    `**${lead.toFixed(2)}**`,
    range?.map((each) => each.toFixed(2)).join(' to ') ?? '',
    goal ? `${goal.toFixed(2)}${lead < goal ? ', missed' : ''}` : '',
    others.map(([name, value]) => `${name}: ${figure(value)}`).join('; '),
  ];
}

const limitsTable = (rows) =>
  table(
    ['Near miss', 'Pattern', '1,600 characters', '16,000', 'Growth', 'Status'],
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
const limits = chosen.includes('limits') && (await measureLimits());
if (limits) console.log(`\n${limitsTable(limits)}`);
if (values.publish) publishFigures(rows, limits);
