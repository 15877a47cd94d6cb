// What the benchmark measures. A row compares routype with one rival, and `lead` above 1 is in routype's favour.

import { measureGrowth, measurePosts } from './bodies/measure.js';
import { measureHttp } from './http/measure.js';
import { everyoneOn, timeLinks, timeLookups } from './lookup/measure.js';
import { measureStartup } from './startup/measure.js';
import { COMPILERS } from './types/compile.js';
import { measureContracts } from './types/contracts.js';
import { measureTypes } from './types/measure.js';

/** For a cost. With no rival named, it is the cheapest peer. */
function cost(about, unit, figures, goal, named) {
  const peers = Object.keys(figures).filter((name) => name !== 'routype');
  const rival = named ?? peers.sort((a, b) => figures[a] - figures[b])[0];
  return { about, unit, figures, rival, goal, lead: figures[rival] / figures.routype };
}

const TRAFFIC = [
  ['mixed', 'Mixed traffic', 1.5],
  ['query', 'A query of five declared keys', 1.2],
  ['rest', 'A last `**path`', 0.6],
  ['extension', '`<name>.<ext:jpg|png>`', 0.8],
  ['escapes', 'A parameter with escapes', 1],
  ['suffix', '`**path.json`'],
  ['range', '`<from>-<to>`'],
  ['staticQuery', 'A static path with an undeclared query'],
];

const LOOKUPS = [
  ['github', 'Plain parameters, 1,002 routes', 1.5],
  ['tenfold', 'Plain parameters, 10,020 routes', 1.3],
  ['gists', 'The /gists routes', 1.1],
  ['static', 'Static routes', 1],
  ['ints', 'Ids as numbers', 1.5],
  ['misses', 'A miss', 1],
];

const SERVERS = [
  ['Express', ['routype', 'no routing', 'own router'], 0.95],
  ['Koa', ['routype', 'no routing', 'own router'], 0.9],
  ['Fastify', ['routype', 'own router'], 0.92],
];

export const SECTIONS = {
  async *traffic() {
    for (const [table, about, goal] of TRAFFIC) yield cost(about, 'ns', await timeLookups(everyoneOn(table)), goal);
    yield cost('`router.href` with three values', 'ns', await timeLinks(), 0.8);
  },

  async *lookup() {
    for (const [table, about, goal] of LOOKUPS) yield cost(about, 'ns', await timeLookups(everyoneOn(table)), goal);
    const entries = [
      ['routype', 'routype', 'wrongMethods'],
      ['its own hit', 'routype', 'github'],
    ];
    yield cost('A 405', 'ns', await timeLookups(entries), 1 / 3);
  },

  async *startup() {
    const { time, heap } = await measureStartup();
    yield cost('Start-up: time', 'ms', time, 2, 'find-my-way');
    yield cost('Start-up: time, beside the best', 'ms', time);
    yield cost('Start-up: heap held', 'kB', heap, 1, 'find-my-way');
    yield cost('Start-up: heap, beside the best', 'kB', heap);
  },

  async *http() {
    for (const [host, kinds, goal] of SERVERS) {
      const figures = await measureHttp(host.toLowerCase(), kinds);
      const rival = kinds[1];
      yield { about: `HTTP: ${host}`, unit: 'req/s', figures, rival, goal, lead: figures.routype / figures[rival] };
    }
  },

  async *posts() {
    for (const [host] of SERVERS) {
      const figures = await measurePosts(host.toLowerCase());
      yield {
        about: `A checked POST of 1 kB: ${host}`,
        unit: 'req/s',
        figures,
        rival: 'by hand',
        goal: 0.95,
        lead: figures.routype / figures['by hand'],
      };
    }
  },

  async *growth() {
    for (const [host] of SERVERS) {
      const { time, memory } = await measureGrowth(host.toLowerCase());
      const beside = ({ small, large }) => ({ routype: large, 'ten of 100 kB': 10 * small });
      yield cost(`A body of 1 MB, time: ${host}`, 'ms', beside(time), 0.8);
      yield cost(`A body of 1 MB, memory: ${host}`, 'kB', beside(memory), 0.8);
    }
  },

  async *types() {
    for (const name of Object.keys(COMPILERS)) {
      const { mistaken, ...figures } = await measureTypes(name);
      yield cost(`Compiling 1,000 routes: ${name}`, 'ms', figures, 1 / 1.5);
      yield cost('The same with a wrong name in `href`', 'ms', { ...figures, routype: mistaken }, 1 / 1.8);
    }
  },

  async *contracts() {
    for (const name of Object.keys(COMPILERS)) {
      const { instantiations, time } = await measureContracts(name);
      yield cost(`300 contracts, instantiations: ${name}`, 'thousand', instantiations, 2);
      yield cost(`300 contracts, time: ${name}`, 'ms', time, 1);
    }
  },
};
