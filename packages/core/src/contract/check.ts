import { METHODS } from '../methods';
import { isStandardSchema } from '../schema/standard';
import { suggest } from '../suggest';
import { isRecord, type Values } from '../values';
import { type Body, isMedia, listTypes, toBodies } from './body';
import { aSchema } from './media';
import type { AnySchema, Media, MethodDeclaration, SharedParts } from './types';

// Run-time checks of a declaration. A key whose value is `undefined` is an error: a circular import leaves one, and
// that must not switch validation off.

const SHARED_FIELDS = ['headers', 'responses', 'security', 'tags'];
const FIELDS = [
  'query',
  'body',
  'summary',
  'description',
  'deprecated',
  'operationId',
  'headers',
  'responses',
  'security',
  'tags',
];
const RESPONSE_FIELDS = ['body', 'headers', 'description'];

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

function checkFields(declared: Values, known: readonly string[]): string | undefined {
  const unknown = Object.keys(declared).find((field) => !known.includes(field));
  if (unknown === 'params') return 'the params belong in the pattern: /<id:int>.';
  return unknown && `unknown field "${unknown}".${suggest(unknown, known)}`;
}

function checkHeaders(declared: Values): string | undefined {
  if (!('headers' in declared)) return undefined;
  const { headers } = declared;
  if (!isRecord(headers) || isStandardSchema(headers))
    return "headers maps each name to a schema: { 'x-key': z.string() }.";
  const seen = new Set<string>();
  for (const [name, schema] of Object.entries(headers)) {
    if (!HEADER_NAME.test(name) || name === '__proto__') return `"${name}" is not a header name.`;
    if (!isStandardSchema(schema)) return `the header "${name}" must be ${aSchema(schema)}.`;
    if (seen.has(name.toLowerCase())) return `the header "${name}" is declared twice. Names ignore case.`;
    seen.add(name.toLowerCase());
  }
  return undefined;
}

function checkQuery(declared: Values, hasQueryKeys: boolean): string | undefined {
  if (!('query' in declared)) return undefined;
  if (!isStandardSchema(declared.query))
    return `the query belongs in the pattern, as in /books?<page:uint=1>, or in one object schema. That must be ${aSchema(declared.query)}.`;
  return hasQueryKeys
    ? 'it has a query schema, and its pattern has query keys. Move those into the schema.'
    : undefined;
}

/** Checks a schema or one of `media`, and each member of `media.oneOf`. `checkOne` has the rules of a request or a response. */
function checkBodies(
  subject: string,
  declared: unknown,
  checkOne: (body: Body) => string | undefined,
): string | undefined {
  const listMembers = (each: unknown): unknown[] =>
    isMedia(each) && each['~media'] === 'oneOf' ? (each.schema as unknown[]).flatMap(listMembers) : [each];
  const members = listMembers(declared);
  const wrong = members.findIndex((member) => !isMedia(member) && !isStandardSchema(member));
  if (wrong >= 0 || members.length === 0)
    return `${subject} must be ${aSchema(members[wrong])}. It may also be one of media.`;
  const bodies = toBodies(declared as AnySchema | Media);
  const twice = bodies.flatMap(listTypes).find((type, index, all) => all.indexOf(type) < index);
  if (twice)
    return `${subject} has two members of the type ${twice}. Join their schemas in a union, or give one its own type.`;
  return bodies.map(checkOne).find(Boolean);
}

function checkResponseBody(status: string, body: unknown): string | undefined {
  if (body === null) return undefined;
  if (body === undefined)
    return `the ${status} response must be ${aSchema()}, one of media, { body, headers }, or null for no body.`;
  return checkBodies(`the ${status} response`, body, ({ kind, storage }) => {
    if (kind === 'form') return `media.form is for requests, not for the ${status} response.`;
    if (storage) return `storage is for requests, not for the ${status} response.`;
    return /^(204|205|304)$/.test(status) ? `a ${status} response has no body. Write ${status}: null.` : undefined;
  });
}

function checkResponse(status: string, declared: unknown): string | undefined {
  if (!/^([2-5]\d\d|[45]XX|default)$/.test(status))
    return `"${status}" is not a status from 200 to 599, '4XX', '5XX' or default.`;
  if (!isRecord(declared) || isMedia(declared) || isStandardSchema(declared))
    return checkResponseBody(status, declared);
  // A JSON Schema may have a `description` too.
  const isLongForm = !('type' in declared) && Object.keys(declared).some((field) => RESPONSE_FIELDS.includes(field));
  if (!isLongForm) return checkResponseBody(status, declared);
  const problem = checkFields(declared, RESPONSE_FIELDS) ?? checkHeaders(declared);
  if (problem) return `in the ${status} response, ${problem}`;
  return 'body' in declared ? checkResponseBody(status, declared.body) : undefined;
}

function checkResponses(declared: Values): string | undefined {
  if (!('responses' in declared)) return undefined;
  const entries = isRecord(declared.responses) ? Object.entries(declared.responses) : [];
  if (entries.length === 0) return 'responses are keyed by status: { 200: Book }.';
  return entries.map(([status, response]) => checkResponse(status, response)).find(Boolean);
}

function checkRequestBody(method: string, declared: Values): string | undefined {
  if (!('body' in declared)) return undefined;
  return checkBodies('body', declared.body, ({ kind }) => {
    if (kind === 'events') return 'media.events is for responses, not for body.';
    return /^(GET|HEAD)$/.test(method) ? 'browsers send no body with this method. Use the query, or POST.' : undefined;
  });
}

function checkMethod(method: string, declared: unknown, hasQueryKeys: boolean): string | undefined {
  if (method === 'ALL') return 'a contract names each of its methods.';
  if (!METHODS.includes(method)) return `this is not a method. Methods are upper case.${suggest(method, METHODS)}`;
  if (!isRecord(declared)) return 'pass an object such as { body, responses }. Handlers go to handle().';
  return (
    checkFields(declared, FIELDS) ??
    checkQuery(declared, hasQueryKeys) ??
    checkHeaders(declared) ??
    checkRequestBody(method, declared) ??
    checkResponses(declared)
  );
}

export function checkMethods(
  name: string,
  methods: unknown,
  hasQueryKeys: boolean,
): asserts methods is Record<string, MethodDeclaration> {
  if (!isRecord(methods) || Object.keys(methods).length === 0) {
    throw new TypeError(`Contract "${name}" needs its methods after the pattern, as in { GET: { responses } }.`);
  }
  for (const [method, declared] of Object.entries(methods)) {
    const problem = checkMethod(method, declared, hasQueryKeys);
    if (problem) throw new TypeError(`Contract "${name}", ${method}: ${problem}`);
  }
}

export function checkSharedParts(parts: unknown): asserts parts is SharedParts {
  const problem = isRecord(parts)
    ? (checkFields(parts, SHARED_FIELDS) ?? checkHeaders(parts) ?? checkResponses(parts))
    : `pass an object with any of ${SHARED_FIELDS.join(', ')}.`;
  if (problem) throw new TypeError(`contract.with: ${problem}`);
}
