import { listMethods } from '../api/route-list';
import type { Slot } from '../pattern/syntax';
import { DEFINITION, type DefinedRoute } from '../route/definition';
import type { Schema } from '../schema/json-schema';
import { isWord } from '../types/param-type';
import type { Components } from './components';
import { describeMethod, OPENAPI_METHODS } from './contract';
import { withJsonSchemas } from './meta';
import { schemaPattern, toParamSchema, toQuerySchema } from './parameters';

export interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema?: Schema;
  [field: string]: unknown;
}

export interface Operation {
  operationId: string;
  parameters?: Parameter[];
  responses: Record<string, unknown>;
  [field: string]: unknown;
}

/** Receives a warning about something that OpenAPI cannot say about a route. */
export type Report = (route: DefinedRoute, message: string) => void;

const METHODS_FOR_ALL = OPENAPI_METHODS.slice(0, 5);

/** `meta.openapi`, keyed by upper-case method. */
function readAdditions(route: DefinedRoute): Map<string, Partial<Operation>> {
  return new Map(Object.entries(route.meta?.openapi ?? {}).map(([method, added]) => [method.toUpperCase(), added]));
}

/** The methods to document, GET first. */
export function documentedMethods(route: DefinedRoute, report: Report): string[] {
  const described = [...readAdditions(route).keys()];
  let methods = [...listMethods(route)];
  if (methods.length === 0) {
    if (described.length === 0)
      report(route, 'has no handlers, and is listed under GET. Name its methods in meta.openapi.');
    methods = described.length > 0 ? described : ['GET'];
  }
  if (methods.includes('ALL')) {
    report(route, `takes every method, and is listed under ${METHODS_FOR_ALL.join(', ')}.`);
    methods = [...new Set([...methods, ...METHODS_FOR_ALL, ...described])];
  }
  for (const method of described) {
    if (!methods.includes(method)) report(route, `has meta.openapi for "${method}", which is not one of its methods.`);
  }
  for (const method of methods) {
    if (method !== 'ALL' && !OPENAPI_METHODS.includes(method))
      report(route, `takes ${method}, which OpenAPI 3.1 cannot list.`);
  }
  return OPENAPI_METHODS.filter((method) => methods.includes(method));
}

/** Reports the parameters whose schema says less than the pattern does. */
export function reportLosses(route: DefinedRoute, report: Report): void {
  const { slots, query = [] } = route[DEFINITION].syntax;
  if (slots.some(({ kind }) => kind === 'rest')) {
    report(route, 'has **, which takes any number of segments. An OpenAPI parameter is one segment.');
  }
  for (const { name, members } of [...slots, ...query]) {
    for (const type of members) {
      if (isWord(type)) continue;
      if (type.custom && !schemaPattern(type))
        report(route, `has "${name}" of the custom type ${type.displayName}, listed as a string.`);
      if ([type.min, type.max].some((bound) => typeof bound === 'bigint' && !Number.isSafeInteger(Number(bound)))) {
        report(route, `has "${name}" with bounds that JSON rounds.`);
      }
    }
  }
}

const sameParameter = (a: Parameter, b: Parameter): boolean => a.name === b.name && a.in === b.in;

/** What a route says about a method beyond its pattern: its contract, with `meta.openapi` over that. */
export function describeFields(
  route: DefinedRoute,
  method: string,
  components: Components,
  report: Report,
): Partial<Operation> {
  const additions = readAdditions(route);
  const given = additions.get(method) ?? additions.get('ALL') ?? {};
  const added = withJsonSchemas(given, route.name, components, (loss) =>
    report(route, `has a schema in meta.openapi that ${loss}.`),
  );
  const declared = route.methods?.[method];
  if (!declared) return added;

  const { fields, query, headers, requestBody, responses } = describeMethod(
    route.name,
    method,
    declared,
    components,
    (message) => report(route, message),
  );
  const own = Object.entries(responses).map(([status, response]) => [
    status,
    { ...response, ...(added.responses?.[status] as object | undefined) },
  ]);
  // A query key or a header that `meta.openapi` also describes is one parameter, with the fields of both.
  const others = [...(added.parameters ?? [])];
  const toParameters = (where: string, described: Record<string, object>): Parameter[] =>
    Object.entries(described).map(([name, parameter]) => {
      const isIt = (other: Parameter): boolean =>
        other.in === where && (where === 'header' ? other.name.toLowerCase() : other.name) === name;
      const index = others.findIndex(isIt);
      return { name, in: where, ...parameter, ...(index < 0 ? {} : others.splice(index, 1)[0]) };
    });
  const parameters = [...toParameters('query', query), ...toParameters('header', headers)];
  return {
    ...fields,
    ...added,
    ...(parameters.length > 0 && { parameters: [...parameters, ...others] }),
    ...(requestBody && { requestBody: { ...requestBody, ...(added.requestBody as object | undefined) } }),
    ...(own.length > 0 && { responses: { ...added.responses, ...Object.fromEntries(own) } }),
  };
}

/** OpenAPI allows a parameter only one of the two, and `content` says more. */
const withOneForm = ({ schema, ...parameter }: Parameter): Parameter =>
  parameter.content || !schema ? parameter : { ...parameter, schema };

/** `slots` are those of one variant. `names` are what the document's path calls them. */
export function buildOperation(
  route: DefinedRoute,
  { parameters: described = [], ...added }: Partial<Operation>,
  operationId: string,
  slots: ReadonlyMap<string, Slot>,
  names: readonly string[],
): Operation {
  const additionTo = (name: string, where: string): Partial<Parameter> | undefined =>
    described.find((parameter) => sameParameter(parameter, { name, in: where }));

  const inPath = [...slots].map(
    ([own, { kind, members }], index): Parameter => ({
      in: 'path',
      required: true,
      ...(kind === 'rest' && { description: 'Any number of segments.' }),
      schema: toParamSchema(members),
      ...additionTo(own, 'path'),
      name: names[index] as string,
    }),
  );
  const inQuery = (route[DEFINITION].syntax.query ?? []).map(
    (key): Parameter => ({
      name: key.name,
      in: 'query',
      required: key.mode === 'required',
      schema: toQuerySchema(key),
      ...(key.commas === 'written' && { explode: false }),
      ...additionTo(key.name, 'query'),
    }),
  );
  // A described path parameter that this variant lacks belongs to an absent optional part.
  const others = described.filter(
    (parameter) => parameter.in !== 'path' && !inQuery.some((key) => sameParameter(key, parameter)),
  );
  const parameters = [...inPath.map(({ name, ...rest }) => ({ name, ...rest })), ...inQuery, ...others].map(
    withOneForm,
  );
  return {
    responses: { default: { description: 'The response.' } },
    ...added,
    operationId,
    ...(parameters.length > 0 && { parameters }),
  };
}

/** Widens an operation, so that it also covers the requests of another at the same path and method. */
export function widen(kept: Operation, other: Operation): void {
  const alternatives = (schema?: Schema): unknown[] =>
    (schema?.anyOf as unknown[] | undefined) ?? (schema ? [schema] : []);
  const [ours, theirs] = [kept.parameters ?? [], other.parameters ?? []];
  const widened = ours.map((parameter): Parameter => {
    const counterpart = theirs.find((candidate) => sameParameter(candidate, parameter));
    const options = [...alternatives(parameter.schema), ...alternatives(counterpart?.schema)];
    const anyOf = [...new Map(options.map((option) => [JSON.stringify(option), option])).values()];
    return {
      ...parameter,
      required: Boolean(parameter.required && counterpart?.required),
      ...(anyOf.length > 1 && parameter.schema && { schema: { anyOf } }),
    };
  });
  const extra = theirs.filter((parameter) => !ours.some((own) => sameParameter(own, parameter)));
  if (widened.length + extra.length > 0)
    kept.parameters = [...widened, ...extra.map((parameter) => ({ ...parameter, required: false }))];
}
