import { type Slot, type Values, writeValue } from '@routype/core/internal';
import type { RouteMatch } from '@routype/server';
import type { FastifyRequest, FastifySchema } from 'fastify';

// A route may have Fastify's own `schema.params` and `schema.querystring`. The validator gets a copy of the typed
// values. What it fills in counts as an edit; what it coerces or removes does not, as the pattern has the last word.

type Declared = readonly Pick<Slot, 'name' | 'members'>[];

/** The part of a route's schema that concerns us, or `undefined` if there is none. */
export function readUrlSchema(schema: (FastifySchema & { query?: unknown }) | undefined): UrlSchema | undefined {
  const query = (schema?.querystring ?? schema?.query) as { properties?: Record<string, object> } | undefined;
  if (!(schema?.params ?? schema?.querystring ?? schema?.query)) return undefined;
  return {
    // A schema that is not plain JSON Schema cannot be inspected, so it is assumed to have one.
    mayFill: (name) =>
      Boolean(schema?.querystring ?? schema?.query) &&
      (!query?.properties || ['default', '$ref'].some((key) => key in (query.properties?.[name] ?? {}))),
  };
}

export interface UrlSchema {
  /** Whether the schema may have a default for a query key. */
  mayFill(name: string): boolean;
}

/** A validator changes values in place, and knows neither bigints nor objects. */
function forValidator(values: Values, declared: Declared): Values {
  const copy = { ...values };
  for (const { name, members } of declared) {
    if (name === undefined || !Object.hasOwn(copy, name)) continue;
    const plain = (item: unknown): unknown =>
      typeof item === 'bigint' || typeof item === 'object' ? (writeValue(members, item) ?? item) : item;
    const value = plain(copy[name]);
    copy[name] = Array.isArray(value) ? value.map(plain) : value;
  }
  return copy;
}

function restored(
  validated: unknown,
  typed: Values,
  declared: Declared,
  keepsDefault: (name: string) => boolean,
): Values {
  const values: Values = { ...(validated as Values) };
  for (const { name } of declared) {
    if (name !== undefined && Object.hasOwn(typed, name) && !(keepsDefault(name) && values[name] !== undefined))
      values[name] = typed[name];
  }
  return values;
}

/** Puts copies on the request. Returns the function that brings the typed values back. */
export function prepareForValidator(request: FastifyRequest, { endpoint }: RouteMatch, schema: UrlSchema): () => void {
  const { slots, keys } = endpoint;
  const params = (request.params ?? {}) as Values;
  const query = (request.query ?? {}) as Values;
  // A list that was not sent is empty by now, which would hide that from a default.
  const isUnsentList = (name: string): boolean =>
    Array.isArray(query[name]) && query[name].length === 0 && schema.mayFill(name);
  request.params = forValidator(params, slots);
  if (keys) {
    const copy = forValidator(query, keys);
    for (const { name } of keys) if (isUnsentList(name)) delete copy[name];
    request.query = copy;
  }
  return () => {
    request.params = restored(request.params, params, slots, () => false);
    if (keys) request.query = restored(request.query, query, keys, isUnsentList);
  };
}
