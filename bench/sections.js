// What the benchmark measures, and our goals. A row compares routype with one rival, and a `lead` above 1 is in our
// favour. Only the rows with `published` go into the manual.

import { measureApi } from './api/measure.js';
import { measureGrowth, measurePosts } from './bodies/measure.js';
import { measureHttp } from './http/measure.js';
import { everyoneOn, timeLinks, timeLookups } from './lookup/measure.js';
import { measureStartup } from './startup/measure.js';
import { median, RUNS } from './turns.js';
import { COMPILERS } from './types/compile.js';
import { measureContracts } from './types/contracts.js';
import { measureTypes } from './types/measure.js';
import { measureUploads } from './uploads/measure.js';

/** With no `rival`, it is the best peer. `ours` names another entry than routype's as our own. */
function row(about, unit, figures, { goal, rival, ours = 'routype', published } = {}) {
  const leadOver = (peer, run) => (unit === 'req/s' ? run[ours] / run[peer] : run[peer] / run[ours]);
  const peers = Object.keys(figures).filter((name) => !name.startsWith('routype') && name !== ours);
  const chosen = rival ?? peers.sort((a, b) => leadOver(a, figures) - leadOver(b, figures))[0];
  const leads = (figures[RUNS] ?? [figures]).map((run) => leadOver(chosen, run));
  const range = leads.length > 1 ? [Math.min(...leads), Math.max(...leads)] : undefined;
  return { about, unit, figures, ours, rival: chosen, goal, published, lead: median(leads), range };
}

const FRAMEWORKS = ['Express', 'Koa', 'Fastify'];

const API_GOALS = {
  'own router': { Express: 1.12, Koa: 1.22, Fastify: 1 },
  oRPC: { Express: 1.2, Koa: 1.4, Fastify: 1.75 },
  'matcher and Zod': { Express: 0.97, Koa: 0.97, Fastify: 0.92 },
};

const TRAFFIC = [
  ['mixed', 'Mixed traffic', 1.5, 'A lookup, on mixed traffic'],
  ['query', 'A query of five declared keys', 1.2],
  ['rest', 'A last `**path`', 0.6, 'A lookup that ends in `**path`'],
  ['extension', '`<name>.<ext:jpg|png>`', 0.8],
  ['escapes', 'A parameter with escapes', 1],
  ['suffix', '`**path.json`', undefined, 'A lookup of `**path.json`'],
  ['range', '`<from>-<to>`'],
  ['staticQuery', 'A static path with an undeclared query'],
];

const LOOKUPS = [
  ['github', 'Plain parameters, 1,002 routes', 1.5, 'A lookup with plain parameters'],
  ['tenfold', 'Plain parameters, 10,020 routes', 1.3],
  ['gists', 'The /gists routes', 1.1],
  ['static', 'Static routes', 1],
  ['ints', 'Ids as numbers', 1.5],
  ['misses', 'A miss', 1],
];

const PLAIN_ROUTES = [
  ['Express', ['routype', 'no routing', 'own router'], 0.95],
  ['Koa', ['routype', 'no routing', 'own router'], 0.9],
  ['Fastify', ['routype', 'own router'], 0.92, 'Plain routes on Fastify, with no validation'],
];

export const SECTIONS = {
  async *api() {
    for (const framework of FRAMEWORKS) {
      const figures = await measureApi(framework.toLowerCase(), [
        'routype',
        ...Object.keys(API_GOALS),
        'observed',
        'native',
      ]);
      for (const [rival, goals] of Object.entries(API_GOALS))
        yield { ...row(`A whole API: ${framework}`, 'req/s', figures, { rival, goal: goals[framework] }), framework };

      const published = (text) => (framework === 'Fastify' ? `${text}, on Fastify` : undefined);
      const observed = {
        ours: 'observed',
        rival: 'own router',
        goal: 0.85,
        published: published('An app with `observe`'),
      };
      const native = { ours: 'native', rival: 'routype', goal: 0.95, published: published('`native` handlers') };
      yield row(`\`observe\`: ${framework}`, 'req/s', figures, observed);
      yield row(`\`native\`: ${framework}`, 'req/s', figures, native);
    }
  },

  async *traffic() {
    for (const [table, about, goal, published] of TRAFFIC)
      yield row(about, 'ns', await timeLookups(everyoneOn(table)), { goal, published });
    const about = 'A link with an `int` and a value to escape';
    yield row(about, 'ns', await timeLinks(), { goal: 0.8, published: about });
  },

  async *lookup() {
    for (const [table, about, goal, published] of LOOKUPS)
      yield row(about, 'ns', await timeLookups(everyoneOn(table)), { goal, published });
    const entries = [
      ['routype', 'routype', 'wrongMethods'],
      ['its own hit', 'routype', 'github'],
    ];
    yield row('A 405', 'ns', await timeLookups(entries), { goal: 1 / 3 });
  },

  async *startup() {
    const { time, heap } = await measureStartup();
    yield row('Start-up: time', 'ms', time, { goal: 2, rival: 'find-my-way' });
    yield row('Start-up: time, beside the best', 'ms', time, { published: 'Start-up with 1,000 routes' });
    yield row('Start-up: heap held', 'kB', heap, { goal: 1, rival: 'find-my-way' });
    yield row('Start-up: heap, beside the best', 'kB', heap);
  },

  async *http() {
    for (const [framework, kinds, goal, published] of PLAIN_ROUTES) {
      const figures = await measureHttp(framework.toLowerCase(), kinds);
      yield row(`Plain routes: ${framework}`, 'req/s', figures, { rival: kinds[1], goal, published });
    }
  },

  async *posts() {
    for (const framework of FRAMEWORKS)
      yield row(`A validated POST of 1 kB: ${framework}`, 'req/s', await measurePosts(framework.toLowerCase()), {
        goal: 0.95,
      });
  },

  async *uploads() {
    const { time, memory } = await measureUploads();
    yield row('An upload of 10 MB', 'ms', time, { rival: 'multer', goal: 0.9, published: 'An upload of 10 MB' });
    yield row('An upload of 10 MB, time', 'ms', time, { rival: 'ten of 1 MB', goal: 0.8 });
    yield row('An upload of 10 MB, memory', 'kB', memory, { goal: 0.8 });
  },

  async *growth() {
    for (const framework of FRAMEWORKS) {
      const { time, memory } = await measureGrowth(framework.toLowerCase());
      const beside = ({ small, large }) => ({ routype: large, 'ten of 100 kB': 10 * small });
      yield row(`A body of 1 MB, time: ${framework}`, 'ms', beside(time), { goal: 0.8 });
      yield row(`A body of 1 MB, memory: ${framework}`, 'kB', beside(memory), { goal: 0.8 });
    }
  },

  async *types() {
    for (const name of Object.keys(COMPILERS)) {
      const { mistaken, ...figures } = await measureTypes(name);
      const published = name === 'TypeScript 7' ? 'Compiling 1,000 plain routes' : undefined;
      yield row(`Compiling 1,000 routes: ${name}`, 'ms', figures, { goal: 1 / 1.5, published });
      yield row('The same with a wrong name in `href`', 'ms', { ...figures, routype: mistaken }, { goal: 1 / 1.8 });
    }
  },

  async *contracts() {
    for (const name of Object.keys(COMPILERS)) {
      const { instantiations, time } = await measureContracts(name);
      const published = name === 'TypeScript 7' ? 'Type instantiations for 300 contracts' : undefined;
      const shared = { ours: 'routype, through with', rival: 'routype', goal: 1 / 1.3 };
      yield row(`300 contracts, instantiations: ${name}`, 'thousand', instantiations, { goal: 1, published });
      yield row('The same through `with`', 'thousand', instantiations, shared);
      yield row(`300 contracts, time: ${name}`, 'ms', time, { goal: 1 });
    }
  },
};
