// What the benchmark measures. A row compares routype with one rival, and `lead` above 1 is in routype's favour.
import { measureHttp } from './http/measure.js';
import { everyoneOn, timeLookups } from './lookup/measure.js';
import { measureStartup } from './startup/measure.js';
import { COMPILERS, measureTypes } from './types/measure.js';

/** For a cost. With no rival named, it is the cheapest peer. */
function cost(about, unit, figures, goal, named) {
  const peers = Object.keys(figures).filter((name) => name !== 'routype');
  const rival = named ?? peers.sort((a, b) => figures[a] - figures[b])[0];
  return { about, unit, figures, rival, goal, lead: figures[rival] / figures.routype };
}

const LOOKUPS = [
  ['github', "Lookup: GitHub's 1,014 routes", 1.5],
  ['tenfold', 'Lookup: that table ten times over', 1.3],
  ['gists', 'Lookup: the /gists routes', 1.1],
  ['static', 'Lookup: the static routes', 1],
  ['ints', 'Lookup: ids as numbers', 1.5],
  ['misses', 'Lookup: a miss', 1],
];

const SERVERS = [
  ['Express', ['routype', 'no routing', 'own router'], 0.9],
  ['Koa', ['routype', 'no routing', 'own router'], 0.85],
  ['Fastify', ['routype', 'own router'], 0.92],
];

export const SECTIONS = {
  async *lookup() {
    for (const [table, about, goal] of LOOKUPS) yield cost(about, 'ns', await timeLookups(everyoneOn(table)), goal);
    const entries = [
      ['routype', 'routype', 'wrongMethods'],
      ['its own hit', 'routype', 'github'],
    ];
    yield cost('Lookup: a 405', 'ns', await timeLookups(entries), 1 / 3);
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

  async *types() {
    for (const name of Object.keys(COMPILERS))
      yield cost(`Compiling: ${name}`, 'ms', await measureTypes(name), 1 / 1.5);
  },
};
