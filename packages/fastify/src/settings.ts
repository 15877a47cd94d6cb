import type { Leniency } from '@routype/server';
import type { FastifyInstance } from 'fastify';
import { METHODS } from 'http';

/** The settings of Fastify's own router, which sees every URL before ours does. */
export interface InstanceSettings {
  readonly caseSensitive: boolean;
  readonly ignoreTrailingSlash: boolean;
  readonly ignoreDuplicateSlashes: boolean;
  readonly useSemicolonDelimiter: boolean;
  readonly maxParamLength: number;
  readonly exposeHeadRoutes: boolean;
}

const DEFAULTS: InstanceSettings = {
  caseSensitive: true,
  ignoreTrailingSlash: false,
  ignoreDuplicateSlashes: false,
  useSemicolonDelimiter: false,
  maxParamLength: 100,
  exposeHeadRoutes: true,
};

const FASTIFY_4_METHODS =
  'DELETE GET HEAD PATCH POST PUT OPTIONS SEARCH TRACE PROPFIND PROPPATCH MKCOL COPY MOVE LOCK UNLOCK REPORT MKCALENDAR'.split(
    ' ',
  );

export function readSettings(app: FastifyInstance): InstanceSettings {
  const top = app.initialConfig as Partial<InstanceSettings> & { routerOptions?: Partial<InstanceSettings> };
  // Fastify 5 accepts these in two places and fills both with defaults, so the one that differs was given.
  const read = <Key extends keyof InstanceSettings>(key: Key): InstanceSettings[Key] =>
    [top.routerOptions?.[key], top[key]].find((value) => value !== undefined && value !== DEFAULTS[key]) ??
    DEFAULTS[key];
  return {
    caseSensitive: read('caseSensitive'),
    ignoreTrailingSlash: read('ignoreTrailingSlash'),
    ignoreDuplicateSlashes: read('ignoreDuplicateSlashes'),
    useSemicolonDelimiter: read('useSemicolonDelimiter'),
    maxParamLength: read('maxParamLength'),
    exposeHeadRoutes: read('exposeHeadRoutes'),
  };
}

/** The methods that the instance can route, after teaching it those that the routes name. */
export function supportMethods(app: FastifyInstance, named: Iterable<string>): readonly string[] {
  if (!app.supportedMethods) return FASTIFY_4_METHODS.filter((method) => METHODS.includes(method));
  for (const method of named) {
    if (method !== 'ALL' && !app.supportedMethods.includes(method)) app.addHttpMethod(method, { hasBody: true });
  }
  return app.supportedMethods;
}

/** The URLs that Fastify's router takes for a framework route's path. */
export const toLeniency = (instance: InstanceSettings): Leniency => ({
  case: !instance.caseSensitive,
  trailingSlash: instance.ignoreTrailingSlash,
  doubledSlashes: instance.ignoreDuplicateSlashes,
  semicolon: instance.useSemicolonDelimiter,
  emptyParams: true,
});
