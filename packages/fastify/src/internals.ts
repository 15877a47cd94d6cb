// Every use of Fastify's private API is in this file. Check it when Fastify has a new major version.
import type { FastifyInstance, FastifyRequest } from 'fastify';

function readPrivate<Value>(owner: object, description: string): Value | undefined {
  for (let at: object | null = owner; at; at = Object.getPrototypeOf(at)) {
    const key = Object.getOwnPropertySymbols(at).find((each) => each.description === description);
    if (key) return Reflect.get(owner, key);
  }
  return undefined;
}

function requirePrivate<Value>(app: FastifyInstance, description: string): Value {
  const value = readPrivate<Value>(app, description);
  if (!value)
    throw new Error(`routype cannot find ${description} in Fastify ${app.version}, which it does not support.`);
  return value;
}

export type ScopeHooks = Record<'onRequest' | 'preParsing' | 'preValidation' | 'preHandler' | 'onRoute', unknown[]>;

/** A scope's own lists of hooks, inherited ones included. Fastify has no public way to put a hook before those. */
export const scopeHooks = (app: FastifyInstance): ScopeHooks => requirePrivate(app, 'fastify.hooks');

/** `hasContentTypeParser` cannot tell Fastify's default from the app's parser, and in some versions misses `*`. */
export function inspectParsers(app: FastifyInstance): { hasCatchAll: boolean; hasDefaultJson: boolean } {
  const parsers = requirePrivate<{ customParsers: Map<string, { fn: unknown }> }>(app, 'fastify.contentTypeParser');
  const json = parsers.customParsers.get('application/json');
  return {
    hasCatchAll: parsers.customParsers.has(''),
    hasDefaultJson: json !== undefined && json.fn === readPrivate(parsers, 'fastify.defaultJSONParse'),
  };
}

/** Whether `setReplySerializer` was called. */
export const hasReplySerializer = (app: FastifyInstance): boolean =>
  Boolean(readPrivate(app, 'fastify.replySerializerDefault'));

/** @fastify/autoload drops a plugin whose name it has seen, and fastify-plugin always gives one. */
export function removePluginName(plugin: object): void {
  Reflect.deleteProperty(Reflect.get(plugin, Symbol.for('plugin-meta')), 'name');
}

/** `routeOptions.url`, which metrics use as a label, reads `config.url`. */
export function setRouteUrl(request: FastifyRequest, url: string): void {
  Reflect.set(request.routeOptions.config, 'url', url);
}
