// Programs that compiled against earlier releases, and must go on compiling.
import {
  type Contract,
  type ContractFunction,
  contract,
  createRouter,
  type Issue,
  type MethodContract,
  type RouteList,
  route,
  type TypedRoute,
} from '@routype/core';
import * as onExpress from '@routype/express';
import * as onFastify from '@routype/fastify';
import * as onKoa from '@routype/koa';
import { book } from './api.js';
import { same } from './same.js';

const user = route('user', '/users/<id:int>?<page:uint=1>');
const router = createRouter([user, route('home', '/')]);
same<[Parameters<typeof router.href>[0]], ['user' | 'home']>();
export const link = (...args: Parameters<typeof router.href>) => args[0].length;

export const page = <P>(req: onExpress.TypedRequest<P>): unknown => req.query.page;
export function setParams<P>(req: onExpress.TypedRequest<P>, request: onFastify.TypedRequest<P>, params: P): P {
  req.params = params;
  request.params = params;
  return req.params;
}
export function setKoaParams<P>(ctx: onKoa.TypedContext<P>, params: P): P {
  ctx.params = params;
  return ctx.params;
}

// One request type is assignable to a looser one, however each names its parameters.
declare const byRoute: onExpress.TypedRequest<typeof user>;
declare const byContract: onExpress.TypedRequest<typeof book>;
declare const onFastifyByRoute: onFastify.TypedRequest<typeof user>;
export const byValues: onExpress.TypedRequest<{ id: number }, { page: number }> = byRoute;
export const byPattern: onExpress.TypedRequest<'/users/<id:int>?<page:uint=1>'> = byRoute;
export const backToRoute: onExpress.TypedRequest<typeof user> = byValues;
export const loose: onExpress.TypedRequest = byContract;
declare const onKoaByRoute: onKoa.TypedContext<typeof user>;
export const onKoaByValues: onKoa.TypedContext<{ id: number }> = onKoaByRoute;
export const onFastifyByValues: onFastify.TypedRequest<{ id: number }> = onFastifyByRoute;
export const onFastifyLoose: onFastify.TypedRequest = onFastifyByRoute;

// A guard may be typed with a contract.
onExpress.group('/books/<id:int>', { use: [(req: onExpress.TypedRequest<typeof book>) => req.params.id] }, () => []);
onKoa.group('/books/<id:int>', { use: [(ctx: onKoa.TypedContext<typeof book>) => ctx.params.id] }, () => []);
onFastify.group('/books/<id:int>', { use: [(req: onFastify.TypedRequest<typeof book>) => req.params.id] }, () => []);

const parts: Record<Issue['in'], number> = { path: 1, query: 2, body: 3 };
onExpress.typedRouter([user], {
  badRequest: (_req, res, _next, issues) => res.json(issues.map((each) => parts[each.in])),
});
export const mount = <List extends RouteList>(routes: List, options: onExpress.TypedRouterOptions) =>
  onExpress.typedRouter(routes, options).routes.length;

export const logged: ContractFunction = (name, pattern, methods, options) => contract(name, pattern, methods, options);
export const all: Contract[] = [];
export const declared: MethodContract = book.methods.GET;
export const fake = (own: Omit<TypedRoute, 'label'>): TypedRoute => ({ ...own, label: '' });
contract('declared', '/', { GET: declared });
