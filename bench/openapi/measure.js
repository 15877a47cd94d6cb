// The OpenAPI document of an API like Stripe's, in which nearly every object can reach every other.
import assert from 'node:assert/strict';
import { contract } from '@routype/core';
import { toOpenApi } from '@routype/inspect';
import { z } from 'zod';
import { inTurns } from '../turns.js';

const [OBJECTS, OPERATIONS, LISTED] = [300, 200, 30];

/** New schemas for each turn, so that nothing is cached. */
function linkedObjects() {
  const objects = Array.from({ length: OBJECTS }, (_, index) => {
    const linkTo = (step) => z.lazy(() => z.union([z.string(), objects[(index * 7 + step) % OBJECTS]])).optional();
    const fields = { id: z.string(), created: z.int(), live: z.boolean(), note: z.string().nullable() };
    return z.object({ ...fields, a: linkTo(1), b: linkTo(2), c: linkTo(3) }).meta({ id: `Object${index}` });
  });
  return objects;
}

function describe(objects, listed) {
  const contracts = objects
    .slice(0, OPERATIONS)
    .map((object, index) => contract(`op${index}`, `/op${index}`, { GET: { responses: { 200: object } } }));
  const schemas = Object.fromEntries(objects.slice(0, listed).map((object, index) => [`Object${index}`, object]));
  return toOpenApi(contracts, { title: 'Linked', version: '1', components: { schemas } }).components.schemas;
}

const CONTENDERS = {
  routype: (objects) => describe(objects, 0),
  'routype, listed': (objects) => describe(objects, LISTED),
  'Zod alone': (objects) => z.toJSONSchema(z.tuple(objects.slice(0, OPERATIONS))).$defs,
};

/** Milliseconds, by contender. */
export const measureOpenApi = () =>
  inTurns(Object.keys(CONTENDERS), 7, (name) => {
    const objects = linkedObjects();
    const start = performance.now();
    const schemas = CONTENDERS[name](objects);
    const time = performance.now() - start;
    assert.equal(Object.keys(schemas).filter((key) => key.startsWith('Object')).length, OBJECTS);
    z.globalRegistry.clear();
    return time;
  });
