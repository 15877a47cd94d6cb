import {
  type AnySchema,
  convertsText,
  DEFINITION,
  type DefinedRoute,
  formatTypes,
  hasJsonSchema,
  toOperation,
} from '@routype/core/internal';
import type { RequestAdapter } from '../adapter';
import { expectedType } from '../request/text/expected-type';
import { isGuardRoute } from './guard-routes';

// Start-up warnings about routes that would not do what their author expects.

function findTypedGuard(route: DefinedRoute): string | undefined {
  if (!isGuardRoute(route)) return undefined;
  const typed = route[DEFINITION].syntax.slots.find(({ members }) => !/(^|\|)string($|\|)/.test(formatTypes(members)));
  return (
    typed &&
    `has guards but no handlers, and they do not run for a value that the type of "${typed.name}" rejects. ` +
      `The framework's route would serve that unguarded. Write <${typed.name}> with no type, or give the route its handlers.`
  );
}

/** `app.all('/admin/*', guard)` is Express's idiom for a guard. Here only the most specific route runs. */
function findAllAsGuard(route: DefinedRoute, adapter: RequestAdapter): string | undefined {
  const { ALL, ...named } = route.handlers;
  const isShadowed =
    Object.keys(named).length > 0 || route[DEFINITION].syntax.slots.some(({ kind }) => kind === 'rest');
  if (!ALL || !isShadowed || !adapter.takesNext(adapter.splitHandlers(ALL).handler)) return undefined;
  return (
    'has an ALL handler that takes next, like a guard. Only one route and method runs for a request, so it does not ' +
    'run before a more specific one. Put a guard in a group: group(prefix, { use: [guard] }, ...).'
  );
}

/** In Express 4 and Fastify, `/admin/*` covers all below `/admin`. */
function findShallowGuard(route: DefinedRoute): string | undefined {
  const { path, slots } = route[DEFINITION].syntax;
  const isShallow = isGuardRoute(route) && /(?<![*\\])\*\w*\}?\/?$/.test(path) && slots.at(-1)?.kind === 'param';
  return isShallow
    ? 'has guards but no handlers, and its * matches only one segment. Deeper paths would be served unguarded. Write ** to guard them all.'
    : undefined;
}

const warnedSchemas = new WeakSet<AnySchema>();

/** Text is converted by a schema's JSON Schema. With none, a number in a query or a header could only ever be a 400. */
function findUnconvertedText({ methods = {} }: DefinedRoute): string | undefined {
  const schemas = Object.values(methods).flatMap((declared) => {
    const { query, headers } = toOperation(declared);
    const inHeaders = headers.map(([name, schema]) => ({ schema, name: `the header ${name}` }));
    return query ? [{ schema: query, name: 'the query' }, ...inHeaders] : inHeaders;
  });
  const found = schemas.filter(
    ({ schema }) => !hasJsonSchema(schema) && !convertsText(schema) && !warnedSchemas.has(schema),
  );
  for (const { schema } of found) warnedSchemas.add(schema);
  if (found.length === 0) return undefined;
  return (
    `has a schema with no JSON Schema for ${[...new Set(found.map(({ name }) => name))].join(', ')}, so numbers, booleans and lists stay strings. ` +
    'Use Zod 4 or ArkType, wrap a Valibot schema in toStandardJsonSchema, or let the schema convert, as z.coerce.number() does.'
  );
}

/** A query is a list of keys, so no request could ever satisfy a schema of anything but an object. */
export function checkQuerySchemas({ name, methods = {} }: DefinedRoute): void {
  for (const [method, { query }] of Object.entries(methods)) {
    const expected = query && expectedType(query);
    if (expected && !expected.isUnknown && !expected.allows('object'))
      throw new TypeError(
        `Contract "${name}", ${method}: query must be the schema of an object, such as z.object({ page: z.int() }).`,
      );
  }
}

export function warnOfMistakes(route: DefinedRoute, adapter: RequestAdapter): void {
  const warnings = [
    findTypedGuard(route),
    findShallowGuard(route),
    findAllAsGuard(route, adapter),
    findUnconvertedText(route),
  ];
  for (const warning of warnings)
    if (warning) route[DEFINITION].warn(`Route "${route.name}" (${route.pattern}) ${warning}`);
}
