import { RouteObject } from '../api/route';
import type { RouteOptions } from '../api/types';
import { METHODS } from '../methods';
import { DEFINITION, type DefinedRoute, isRecord, type Values } from '../route/definition';
import { suggest } from '../suggest';
import { isStandardSchema } from '../types/standard-schema';
import type { MethodContract } from './types';

type DefineRoute = (name: string, pattern: string, handlers?: Values, options?: RouteOptions) => DefinedRoute;

/** `contract`, before core returns it its types. */
export type DefineContract = (name: string, pattern: string, methods: unknown, options?: RouteOptions) => DefinedRoute;

const FIELDS = ['body', 'responses', 'summary', 'description', 'tags', 'deprecated', 'security', 'operationId'];
const A_SCHEMA = 'a Standard Schema, such as one of Zod, Valibot or ArkType';

function faultInResponses(responses: unknown): string | undefined {
  if (!isRecord(responses) || Object.keys(responses).length === 0)
    return 'responses are keyed by status: { 200: Book }.';
  for (const [status, schema] of Object.entries(responses)) {
    if (!/^[2-5]\d\d$/.test(status)) return `"${status}" is not a status from 200 to 599.`;
    if (schema === null) continue;
    if (!isStandardSchema(schema)) return `the ${status} response must be ${A_SCHEMA}, or null for no body.`;
    if (['204', '205', '304'].includes(status)) return `a ${status} response has no body. Write ${status}: null.`;
  }
  return undefined;
}

function findProblem(method: string, declared: unknown): string | undefined {
  if (method === 'ALL') return 'a contract names each of its methods.';
  if (!METHODS.includes(method)) return `this is not a method. Methods are upper case.${suggest(method, METHODS)}`;
  if (!isRecord(declared)) return 'pass an object such as { body, responses }. Handlers go to handle().';
  const unknown = Object.keys(declared).find((field) => !FIELDS.includes(field));
  if (unknown === 'query' || unknown === 'params')
    return `the ${unknown} belongs in the pattern: /<id:int>?<page:uint=1>.`;
  if (unknown) return `unknown field "${unknown}".${suggest(unknown, FIELDS)}`;
  // A schema that an import circle has left undefined must not switch a check off.
  if ('body' in declared) {
    if (!isStandardSchema(declared.body)) return `body must be ${A_SCHEMA}.`;
    if (method === 'GET' || method === 'HEAD') return 'browsers send no body with this method. Use the query, or POST.';
  }
  return 'responses' in declared ? faultInResponses(declared.responses) : undefined;
}

function checkMethods(name: string, methods: unknown): asserts methods is Record<string, MethodContract> {
  if (!isRecord(methods) || Object.keys(methods).length === 0) {
    throw new TypeError(`Contract "${name}" needs its methods after the pattern, as in { GET: { responses } }.`);
  }
  for (const [method, declared] of Object.entries(methods)) {
    const problem = findProblem(method, declared);
    if (problem) throw new TypeError(`Contract "${name}", ${method}: ${problem}`);
  }
}

/** A contract is a route with no handlers that takes only the methods that it declares. */
export const contractBy =
  (route: DefineRoute): DefineContract =>
  (name, pattern, methods, options) => {
    const plain = route(name, pattern, undefined, options);
    checkMethods(name, methods);
    const definition = { ...plain[DEFINITION], methods: Object.keys(methods) };
    return new RouteObject({ ...plain, methods: Object.freeze({ ...methods }), [DEFINITION]: definition });
  };
