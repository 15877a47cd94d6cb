// What the benchmark measures, and our goals. A row compares routype with one rival, and a `lead` above 1 is in our
// favour. Only the rows with `published` go into the manual.

import { measureApi } from './api/measure.js';
import { measureGrowth, measurePosts } from './bodies/measure.js';
import { measureDraft } from './draft/measure.js';
import { measureHttp } from './http/measure.js';
import { everyoneOn, timeLinks, timeLookups } from './lookup/measure.js';
import { EARLIER_LTS, NEWEST_LTS } from './nodes.js';
import { measureOpenApi } from './openapi/measure.js';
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
  Express: { 'own router': 1.08, oRPC: 1.08, 'matcher and Zod': 0.97 },
  Koa: { 'own router': 1.4, oRPC: 1.35, 'matcher and Zod': 0.97 },
  // Its own routes are the limit, as ours are registered with it too.
  Fastify: { 'own router': 0.92, oRPC: 1.75 },
};

/** The whole API beside each rival. These rows have a `setup`, which is their column or line in the manual. */
async function* apiRows(setup, rivalsOf, options, goalOf = () => undefined) {
  for (const framework of FRAMEWORKS) {
    const rivals = rivalsOf(framework);
    const figures = await measureApi(framework.toLowerCase(), ['routype', ...rivals], options);
    for (const rival of rivals) {
      const about = `A whole API, ${setup}: ${framework}`;
      yield { ...row(about, 'req/s', figures, { rival, goal: goalOf(framework, rival) }), framework, setup };
    }
  }
}

const TRAFFIC = [
  ['mixed', 'Mixed traffic', 1.5, 'A lookup, on mixed traffic'],
  ['query', 'A query of five declared keys', 1.2],
  ['rest', 'A last `**path`', 0.8, 'A lookup that ends in `**path`'],
  ['extension', '`<name>.<ext:jpg|png>`', 0.8],
  ['escapes', 'A parameter with escapes', 1],
  ['suffix', '`**path.json`', 0.5, 'A lookup of `**path.json`'],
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
  ['Express', ['routype', 'no routing', 'own router'], 0.9, 'Plain routes on Express, with no validation'],
  ['Koa', ['routype', 'no routing', 'own router'], 0.9, 'Plain routes on Koa, with no validation'],
  ['Fastify', ['routype', 'own router'], 0.92, 'Plain routes on Fastify, with no validation'],
];

export const SECTIONS = {
  async *api() {
    const goalOf = (framework, rival) => API_GOALS[framework][rival];
    yield* apiRows(`Node ${NEWEST_LTS}`, (framework) => Object.keys(API_GOALS[framework]), {}, goalOf);
    const nearly = (framework, rival) => goalOf(framework, rival) - 0.03;
    yield* apiRows(`Node ${EARLIER_LTS}`, () => ['own router', 'oRPC'], { node: EARLIER_LTS }, nearly);
    const own = () => ['own router'];
    const withRefine = (framework) => (framework === 'Fastify' ? 0.9 : undefined);
    yield* apiRows(`Node ${NEWEST_LTS}, with a \`refine\``, own, { variant: 'refine' }, withRefine);
    yield* apiRows(`Node ${NEWEST_LTS}, with \`zod/compile\``, own, { variant: 'compile' });
  },

  async *options() {
    const compare = async (about, kinds, variant) => {
      const figures = await measureApi('fastify', kinds, { variant });
      return row(about, 'req/s', figures, { ours: kinds[0], rival: kinds[1], published: about });
    };
    yield await compare('`zod/compile`, on Fastify', ['routype, compiled', 'routype']);
    yield await compare('`validateResponses: false`, on Fastify', ['unchecked', 'routype'], 'stripped');
    yield await compare('An app with `observe`, on Fastify', ['observed', 'own router']);
    yield await compare('`native` handlers, on Fastify', ['native', 'routype']);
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
    const toDisk = 'An upload of 10 MB to disk';
    yield row(toDisk, 'ms', time, { ours: 'routype, to disk', rival: 'multer, to disk', goal: 1, published: toDisk });
    yield row('An upload of 10 MB, time', 'ms', time, { rival: 'ten of 1 MB', goal: 0.8 });
    yield row('An upload of 10 MB, memory', 'kB', memory, { goal: 0.8 });
  },

  async *openapi() {
    const about = 'An OpenAPI document of 300 linked objects';
    const figures = await measureOpenApi();
    yield row(about, 'ms', figures, { rival: 'Zod alone', goal: 0.1, published: about });
    yield row('The same, with 30 listed', 'ms', figures, { ours: 'routype, listed', rival: 'Zod alone', goal: 0.1 });
  },

  async *draft() {
    const about = '10,000 requests under `routype draft`';
    const { time, size } = await measureDraft();
    yield row(about, 'ms', time, { goal: 1 / 1.3, published: about });
    yield row('The draft of 10,000 requests', 'B', size, { goal: 1 });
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
