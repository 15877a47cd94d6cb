// Writes a run's figures into the README and the manual, rounded to what a rerun would repeat.
import { writeFileSync } from 'node:fs';
import { chartOf } from './chart.js';
import { NEWEST_LTS } from './nodes.js';
import { machine, publish, published, table, tableRow } from './report.js';

const MANUAL = 'docs/performance.md';
const RIVALS = { 'own router': "The framework's router with Zod", oRPC: 'oRPC', 'matcher and Zod': 'The limit' };
const NAMES = { 'own router': "Fastify's own routes", routype: 'The same API without it' };

const unique = (values) => [...new Set(values)];
const times = (ratio) => `${ratio.toFixed(2)}×`;
const spread = ({ lead, range = [lead] }) => unique(range.map(times)).join(' to ');

/** A difference that is within the spread between runs is a tie. */
function percent({ lead, range: [low, high] }) {
  const change = Math.round((lead - 1) * 100);
  if (change === 0 || Math.abs(lead - 1) <= high - low) return 'a tie';
  return `${Math.abs(change)}% ${change > 0 ? 'more' : 'fewer'}`;
}

function publishApi(rows) {
  const frameworks = unique(rows.map(({ framework }) => framework));
  const find = (setup, rival, framework) =>
    rows.find((row) => row.setup === setup && row.rival === rival && row.framework === framework);
  const cell = (...key) => (find(...key) ? percent(find(...key)) : '');
  const newest = `Node ${NEWEST_LTS}`;
  const peers = ['own router', 'oRPC'];

  const heads = [
    `Requests a second, on ${newest}`,
    ...peers.map((rival) => `Beside ${RIVALS[rival].replace('The', 'the')}`),
  ];
  const headline = frameworks.map((name) => [name, ...peers.map((rival) => cell(newest, rival, name))]);
  publish('README.md', 'figures', table(heads, headline));

  const lines = rows
    .filter(({ framework }) => framework === frameworks[0])
    .map(({ setup, rival }) => [setup, RIVALS[rival], ...frameworks.map((name) => cell(setup, rival, name))]);
  publish(MANUAL, 'api', `${table(['Requests a second', 'Beside', ...frameworks], lines)}\n\n${machine()}`);

  const bars = (name) =>
    Object.fromEntries([
      ['routype', 100],
      ...peers.map((rival) => [RIVALS[rival], Math.round(100 / find(newest, rival, name).lead)]),
    ]);
  const groups = frameworks.map((name) => [`${name}: requests a second, on ${newest}`, bars(name)]);
  writeFileSync(new URL('../docs/performance.svg', import.meta.url), chartOf(groups));
}

/** Replaces the lines that this run has measured, and keeps the others. */
function publishOthers(rows) {
  const lines = new Map(
    published(MANUAL, 'figures')
      .split('\n')
      .map((line) => [line.split(' | ')[0], line]),
  );
  for (const row of rows) {
    const line = tableRow([row.published, NAMES[row.rival] ?? row.rival, spread(row), NEWEST_LTS]);
    lines.set(line.split(' | ')[0], line);
  }
  publish(MANUAL, 'figures', [...lines.values()].join('\n'));
}

function publishLimits(limits) {
  const slowest = Math.max(...limits.map(({ long }) => long));
  const growth = Math.max(...limits.map(({ short, long }) => long / short));
  publish(
    MANUAL,
    'limits',
    `Of ${limits.length} hostile URLs of 16,000 characters, the slowest took ${slowest.toFixed(1)} ms to match, on Node ${NEWEST_LTS}. ` +
      `Ten times the length took at most ${Math.round(growth)} times as long.`,
  );
}

export function publishFigures(rows, limits) {
  const api = rows.filter(({ setup }) => setup);
  if (api.length > 0) publishApi(api);
  publishOthers(rows.filter((row) => row.published));
  if (limits) publishLimits(limits);
}
