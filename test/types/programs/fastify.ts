import * as core from '@routype/core';
import { group, handle, type Params, route, type TypedRequest, typedRouter, typedRouterPlugin } from '@routype/fastify';
import Fastify, { type FastifyReply, type FastifyRequest, type onRequestHookHandler } from 'fastify';
import { same } from './same.js';

declare module 'fastify' {
  interface FastifyRequest {
    user?: { admin: boolean };
  }
}

const auth = async (request: FastifyRequest, reply: FastifyReply) => request.user?.admin || reply.code(403).send();
const log: onRequestHookHandler = (_request, _reply, done) => done();

const contract = core.route('contract', '/contracts/<id:int>');
const show = (request: TypedRequest<Params<typeof contract>>) => request.params.id + 1;

export const routes = [
  route('user', '/users/<id:int>?<tab:a|b=a>', {
    GET: async (request) => {
      same<typeof request.params, { id: number }>();
      same<typeof request.query, { tab: 'a' | 'b' }>();
      same<typeof request.user, { admin: boolean } | undefined>();
    },
    PUT: {
      schema: { body: { type: 'object' } },
      onRequest: [auth, log],
      preHandler: async (request) => same<typeof request.params, { id: number }>(),
      handler: (request, reply) => reply.send(request.params.id + 1),
    },
    POST: (request: FastifyRequest<{ Params: { id: number }; Body: { title: string } }>) => request.body.title,
  }),
  handle(contract, { GET: show }),
  group('/orgs/<org:int>', { use: [auth, log, async (request) => request.params.org + 1] }, ({ route }) => [
    route('repo', '/<repo>', { GET: (request) => same<typeof request.params, { org: number; repo: string }>() }),
  ]),
];

// @ts-expect-error: the handler is for other parameters
route('other', '/<id:uuid>', { GET: show });
// @ts-expect-error: so is this one, which is typed for Fastify itself
route('other', '/<id:int>', { GET: (request: FastifyRequest<{ Params: { id: string } }>) => request.params });
// @ts-expect-error: no such parameter
route('other', '/<id>', { GET: (request) => request.params.name });

export const router = typedRouter(routes, { badRequest: (_request, reply, issues) => reply.send(issues) });
router.href('repo', { org: 1, repo: 'a' });
Fastify().register(router).register(router, { prefix: '/api' }).register(typedRouterPlugin, { routes, prefix: '/v2' });
Fastify().addHook('onRequest', async (request) => request.routeName?.length);
