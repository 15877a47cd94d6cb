import { flattenHandlers, MIDDLEWARE_LISTS, QueryOverride, type RequestAdapter } from '@routype/server';
import type { Request } from 'express';
import { IncomingMessage } from 'http';
import { overrideQuery } from './attach';

/** Express tells an error handler from other middleware by its four parameters. */
export const isErrorHandler = (handler: unknown): boolean => typeof handler === 'function' && handler.length === 4;

const NODE_REQUEST = new IncomingMessage(null as never);

/** Node has these, and a server does not need them. `client` is a likely name for a database connection. */
const UNUSED_FIELDS = 'client domain filter map find some every take drop reduce'.split(' ');
const EXPRESS_FIELDS = 'app res next baseUrl originalUrl body _body get header fresh typedRoute routeName'.split(' ');

export const EXPRESS: RequestAdapter<Request> = {
  name: 'express',
  ...MIDDLEWARE_LISTS,
  splitHandlers(handlers) {
    const list = flattenHandlers(handlers);
    const last = list.findLastIndex((each) => !isErrorHandler(each));
    return { before: list.slice(0, Math.max(last, 0)), handler: list[last], after: list.slice(last + 1) };
  },
  listMiddleware: (handlers) => EXPRESS.splitHandlers(handlers).before.filter((each) => !isErrorHandler(each)),
  takesNext: (handler) => typeof handler === 'function' && handler.length === 3,
  isReservedField: (name) => (name in NODE_REQUEST ? !UNUSED_FIELDS.includes(name) : EXPRESS_FIELDS.includes(name)),
  state: (req) => req,
  headers: (req) => req.headers,
  query: QueryOverride.currentQuery,
  setQuery(req, query, current) {
    current.queryOverride?.remove();
    current.queryOverride = overrideQuery(req, query);
  },
  body: (req) => req.body,
  bodyHolder: (req) => req,
  hasCustomSerializer: (req) => req.app.get('json replacer') !== undefined,
};
