// Writes a full run's figures into the README and the manual, rounded to what a rerun would repeat.
import { writeFileSync } from 'node:fs';
import { chartOf } from './chart.js';
import { machine, publish, table } from './report.js';

const RIVALS = { 'own router': "The framework's router with Zod", oRPC: 'oRPC' };
const NAMES = { 'own router': "Fastify's own routes", routype: 'Handlers that return' };

const times = (ratio) => `${ratio < 0.3 ? ratio.toFixed(2) : ratio.toFixed(1)}×`;

function percent(ratio) {
  const change = Math.round((ratio - 1) * 100);
  return change === 0 ? 'the same' : `${Math.abs(change)}% ${change > 0 ? 'more' : 'fewer'}`;
}

const spread = ({ lead, range = [lead, lead] }) => [...new Set(range.map(times))].join(' to ');

export function publishFigures(rows, limits) {
  const api = rows.filter(({ framework, rival }) => framework && rival in RIVALS);
  const frameworks = [...new Set(api.map(({ framework }) => framework))];
  const on = (name) => api.filter(({ framework }) => framework === name);
  const headline = table(
    ['Requests a second, on', ...Object.values(RIVALS).map((name) => `Beside ${name.replace('The', 'the')}`)],
    frameworks.map((name) => [name, ...on(name).map(({ lead }) => percent(lead))]),
  );
  const lookup = rows.find(({ about }) => about === 'Mixed traffic');
  const lookupLine = `A route lookup on mixed traffic is ${spread(lookup)} as fast as in Fastify's router with Ajv, over five runs.`;
  publish('README.md', 'figures', `${headline}\n\n${lookupLine}`);
  publish('docs/performance.md', 'api', headline);

  const shown = rows
    .filter(({ published }) => published)
    .map((row) => [row.published, NAMES[row.rival] ?? row.rival, spread(row)]);
  publish(
    'docs/performance.md',
    'figures',
    `${table(['Measure', 'Beside', "routype's speed"], shown)}\n\n${machine()}`,
  );

  const slowest = limits.reduce((worst, each) => (each.long > worst.long ? each : worst));
  const growth = Math.max(...limits.map(({ short, long }) => long / short));
  publish(
    'docs/performance.md',
    'limits',
    `Of ${limits.length} hostile URLs of 16,000 characters, the slowest took ${slowest.long.toFixed(1)} ms to match. ` +
      `Ten times the length took at most ${Math.round(growth)} times as long.`,
  );

  const bars = (name) =>
    Object.fromEntries([
      ['routype', 100],
      ...on(name).map(({ rival, lead }) => [RIVALS[rival], Math.round(100 / lead)]),
    ]);
  writeFileSync(
    new URL('../docs/performance.svg', import.meta.url),
    chartOf(frameworks.map((name) => [`${name}: requests a second`, bars(name)])),
  );
}
