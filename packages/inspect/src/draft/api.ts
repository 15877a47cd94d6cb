import { createParser } from '@routype/core';
import { type BodyShape, type DeclaredShapes, type Entry, type ExchangeEntry, isExchange } from './entries';
import { byText, loosen, mergeAll, overlay, settle } from './merge';
import { ANY, NOTHING, type Shape } from './shape';
import { toPattern } from './templates';

// Gathers the recorded entries into one description of the API.

export interface DraftedMethod {
  readonly method: string;
  readonly requests: number;
  /** Those that a response has had. */
  readonly statuses: readonly number[];
  readonly query: Shape | undefined;
  /** One for each media type. It has `empty` if some request had no body. */
  readonly bodies: readonly BodyShape[];
  readonly responses: readonly (readonly [status: number, bodies: readonly BodyShape[]])[];
}

export interface DraftedPath {
  readonly pattern: string;
  readonly methods: readonly DraftedMethod[];
}

export interface Api {
  readonly paths: readonly DraftedPath[];
  /** As `GET /users/:id`. */
  readonly unreached: readonly string[];
  readonly inexpressible: readonly string[];
}

/** An entry, and how often it was recorded. */
export type Counted = readonly [entry: Entry, count: number];

const METHOD_ORDER = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** A request that got one of these never reached the controller's own work, so it says nothing of what that accepts. */
const REJECTIONS = [400, 401, 403, 413, 415, 422, 429];

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups].sort(([a], [b]) => byText(a, b));
}

/** One body for each media type. Forms of either type are one, and so is bytes beside text of the same type. */
function mergeBodies(bodies: readonly BodyShape[]): BodyShape[] {
  const keyOf = ({ kind, type = '' }: BodyShape): string =>
    kind === 'form' || kind === 'empty' || kind === 'events' ? kind : type;
  return groupBy(bodies, keyOf).map(([, group]) => {
    const [{ kind, type }] = group as [BodyShape];
    if (group.some((body) => body.kind !== kind)) return { kind: 'binary', type };
    if (kind !== 'json' && kind !== 'form') return { kind, type };
    return {
      kind,
      type: kind === 'json' ? type : undefined,
      shape: settle(mergeAll(group.map(({ shape = ANY }) => shape))),
    };
  });
}

/** A route's own schema is for JSON, and for a request also for a form. */
function withDeclared(bodies: readonly BodyShape[], declared: Shape | undefined): readonly BodyShape[] {
  if (!declared) return bodies;
  if (bodies.length === 0) return declared.scalars?.join() === 'null' ? [] : [{ kind: 'json', shape: declared }];
  return bodies.map((body) => (body.shape ? { ...body, shape: overlay(declared, body.shape) } : body));
}

function draftResponses(
  exchanges: readonly ExchangeEntry[],
  { responses = {} }: DeclaredShapes,
): DraftedMethod['responses'] {
  const listed = Object.keys(responses)
    .map(Number)
    .filter((status) => status >= 200);
  const statuses = [...new Set([...exchanges.map(({ status }) => status), ...listed])]
    .filter((status) => status >= 200 && status < 600)
    .sort();
  return statuses.map((status) => {
    const bodies = mergeBodies(exchanges.flatMap((each) => (each.status === status && each.response) || []));
    const declared = responses[status] ?? responses[`${Math.floor(status / 100)}xx`] ?? responses.default;
    return [status, [204, 205, 304].includes(status) ? [] : withDeclared(bodies, declared)];
  });
}

function draftMethod(method: string, counted: readonly Counted[], declared: DeclaredShapes = {}): DraftedMethod {
  const exchanges = counted.map(([entry]) => entry as ExchangeEntry);
  const accepted = exchanges.filter(({ status }) => status < 400);
  // A 404 or a 409 is the controller's own answer. If the contract refused its request, enforcing would make it a 400.
  const answered = exchanges.filter(({ status }) => status >= 400 && status < 500 && !REJECTIONS.includes(status));

  const sampledQuery = answered.reduce(
    (shape, { query }) => loosen(shape, query),
    settle(mergeAll(accepted.map(({ query }) => query))),
  );
  const query = declared.query ? overlay(declared.query, sampledQuery) : sampledQuery;
  const sampled = mergeBodies(accepted.flatMap(({ request }) => request ?? [])).map((body) => ({
    ...body,
    shape: body.shape && answered.reduce((shape, { request }) => loosen(shape, request?.shape ?? NOTHING), body.shape),
  }));
  const lacksBody = sampled.length > 0 && answered.some(({ request }) => request?.kind === 'empty');
  const bodies = withDeclared(lacksBody ? [...sampled, { kind: 'empty' }] : sampled, declared.body);
  return {
    method,
    requests: counted.reduce((sum, [, count]) => sum + count, 0),
    statuses: [...new Set(exchanges.map(({ status }) => status))].sort(),
    query: query.fields?.length || query.rest ? query : undefined,
    bodies: method === 'GET' || method === 'HEAD' ? [] : bodies,
    responses: draftResponses(exchanges, declared),
  };
}

/** Whether core reads a pattern, with no error and no warning. */
function isValid(pattern: string): boolean {
  let isQuiet = true;
  const onWarning = (): void => {
    isQuiet = false;
  };
  try {
    createParser({ onWarning }).route('draft', pattern as '/');
    return isQuiet;
  } catch {
    return false;
  }
}

function patternOf(template: string): string {
  const pattern = toPattern(template);
  return pattern && isValid(pattern) ? pattern : '';
}

export function gatherApi(counted: readonly Counted[]): Api {
  const nameOf = ({ method, template }: Entry): string => `${method} ${template.replace(/(?<=.)\/$/, '')}`;
  const all = counted.map(([entry]) => entry);
  const patterns = new Map(
    [...new Set(all.map(({ template }) => template))].map((template) => [template, patternOf(template)]),
  );
  const reached = new Set(
    all.filter(isExchange).flatMap((entry) => [nameOf(entry), nameOf({ ...entry, method: 'ALL' })]),
  );
  const listNames = (entries: readonly Entry[]): string[] => [...new Set(entries.map(nameOf))].sort();
  // Sorted, so that the same schema wins in any order, should two apps have the route.
  const declaring = all.filter(({ declared }) => declared).sort((a, b) => byText(JSON.stringify(a), JSON.stringify(b)));
  const declaredByName = new Map(declaring.map((entry) => [nameOf(entry), entry.declared]));

  const usable = counted.filter(([entry]) => isExchange(entry) && patterns.get(entry.template));
  const paths = groupBy(usable, ([{ template }]) => patterns.get(template) ?? '').map(([pattern, ofPath]) => {
    const methods = groupBy(ofPath, ([{ method }]) => `${METHOD_ORDER.indexOf(method) + 1 || 9} ${method}`).map(
      ([, group]) => {
        const [[first]] = group as [Counted];
        return draftMethod(first.method, group, declaredByName.get(nameOf(first)));
      },
    );
    return { pattern, methods };
  });
  return {
    paths,
    unreached: listNames(all.filter((entry) => patterns.get(entry.template) && !reached.has(nameOf(entry)))),
    inexpressible: listNames(all.filter(({ template }) => !patterns.get(template))),
  };
}
