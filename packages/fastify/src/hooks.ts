import type { TypedRoute } from '@routype/core';
import {
  DEFINITION,
  type DefinedRoute,
  declaresQuery,
  type Found,
  paramsOver,
  queryOver,
  textOf,
  type Values,
} from '@routype/core/internal';
import type { FastifyRequest, preParsingHookHandler, RouteOptions } from 'fastify';
import { refuse } from './answers';
import type { Hook } from './host';
import type { Registration } from './registration';

type Hooks = Pick<RouteOptions, 'onRequest' | 'preParsing' | 'preValidation' | 'preHandler'>;
type Declared = readonly { name: string | undefined; members: Parameters<typeof textOf>[0] }[];

/** A copy for a validator, which may change values in place and knows neither bigints nor objects. */
function forValidator(values: unknown, declared: Declared): Values {
  const copy = { ...(values as Values) };
  for (const { name, members } of declared) {
    if (name === undefined || !Object.hasOwn(copy, name)) continue;
    const plain = (item: unknown): unknown =>
      typeof item === 'bigint' || typeof item === 'object' ? (textOf(members, item) ?? item) : item;
    const value = plain(copy[name]);
    copy[name] = Array.isArray(value) ? value.map(plain) : value;
  }
  return copy;
}

/** Gives the function that makes a route's hooks: ours around its group's guards and its own. */
export function hooksFor(registration: Registration): (route: DefinedRoute, own: Partial<RouteOptions>) => Hooks {
  const { prefix, options } = registration;
  const foundBy = (request: FastifyRequest): Found => registration.visited(request.raw).found as Found;

  const attach: Hook = (request, _reply, done) => {
    const { outcome, found } = registration.visited(request.raw);
    request.params = paramsOver(prefix.paramsIn(request.params), found as Found);
    if (outcome.kind === 'found') {
      if (declaresQuery(outcome.route)) request.query = queryOver(request.query, outcome);
      options.onMatch?.(registration.typedRoute(request.raw) as TypedRoute, request);
    }
    done();
  };

  const checkQuery: preParsingHookHandler = (request, reply, _payload, done) => {
    const { outcome } = registration.visited(request.raw);
    if (outcome.kind === 'bad-request') refuse(outcome, options, request, reply, done);
    else done();
  };

  const beforeValidation: Hook = (request, _reply, done) => {
    const { slots, query } = foundBy(request).route[DEFINITION].syntax;
    request.params = forValidator(request.params, slots);
    if (query) request.query = forValidator(request.query, query);
    done();
  };

  const afterValidation: Hook = (request, _reply, done) => {
    const found = foundBy(request);
    request.params = paramsOver(request.params, found);
    if (declaresQuery(found.route)) request.query = queryOver(request.query, found);
    done();
  };

  return (route, own) => {
    const schema = own.schema as Record<string, unknown> | undefined;
    const validates = Boolean(schema?.params ?? schema?.querystring ?? schema?.query);
    // New arrays for each route: plugins push their own hooks into them.
    const list = (...hooks: unknown[]): never => hooks.flat().filter(Boolean) as never;
    return {
      onRequest: list(attach, route.use, own.onRequest),
      preParsing: list(declaresQuery(route) && checkQuery, own.preParsing),
      preValidation: list(own.preValidation, validates && beforeValidation),
      preHandler: list(validates && afterValidation, own.preHandler),
    };
  };
}
