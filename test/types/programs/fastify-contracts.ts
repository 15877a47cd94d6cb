import { group, handle, route, type TypedRequest, typedRouter } from '@routype/fastify';
import type { FastifyReply, FastifyRequest, preHandlerHookHandler } from 'fastify';
import { book, books, note } from './api.js';
import { same } from './same.js';

const emma = { id: 1, title: 'Emma', added: new Date() };
type Input = { title: string; pages: number; tags: string[] };
const helper = (request: FastifyRequest) => request.ip;
const auth = async (request: FastifyRequest, reply: FastifyReply) => request.ip || reply.code(403).send();
const log: preHandlerHookHandler = (_request, _reply, done) => done();

export const routes = group(
  '/',
  { context: async (request, reply) => (request.headers.authorization ? { member: 'ada' } : reply.code(401).send()) },
  ({ handle, route, group }) => [
    handle(book, {
      GET: async (request) =>
        request.params.id ? { status: 200, body: emma } : { status: 404, body: { detail: request.member } },
      PUT: {
        preHandler: [auth, log, async (request) => same<[typeof request.member], [string]>()],
        handler(request) {
          same<typeof request.body, Input>();
          return helper(request) ? { status: 204 } : { status: 200, body: emma };
        },
      },
    }),
    route('plain', '/plain', { GET: (request) => same<[typeof request.member], [string]>() }),
    group(
      '/in',
      { context: (request, reply) => (request.member ? { size: request.member.length } : reply.send()) },
      ({ route }) => [route('inner', '/', { GET: (request) => same<[typeof request.size], [number]>() })],
    ),
  ],
);

// @ts-expect-error: a method is missing
handle(book, { GET: () => ({ status: 200, body: emma }) });
// @ts-expect-error: one too many
handle(books, { GET: () => ({ status: 200, body: [] }), POST: () => {} });
// @ts-expect-error: an undeclared status
handle(books, { GET: async () => ({ status: 201, body: [] }) });
// @ts-expect-error: a wrong body
handle(books, { GET: async () => ({ status: 200, body: [{ ...emma, id: '1' }] }) });
// @ts-expect-error: no reply
handle(books, { GET: async () => {} });
// @ts-expect-error: outside the group
handle(note, { POST: (r) => r.member, DELETE() {} });

export const router = typedRouter([routes], { bodyLimit: 1000, validateResponses: false });
router.href('book', { id: 1 });

// A handler in its own file names a route that has no handlers, or a pattern.
const user = route('user', '/users/<id:int>?<tab:a|b=a>');
const show = (request: TypedRequest<typeof user>) =>
  same<[typeof request.params, typeof request.query], [{ id: number }, { tab: 'a' | 'b' }]>();
handle(user, {
  GET: show,
  PUT: (request: TypedRequest<'/users/<id:int>', unknown, { name: string }>) => request.body.name + request.params.id,
  POST: (request: FastifyRequest<{ Body: { name: string } }>) => request.body.name,
});
// @ts-expect-error: the body is free, and the parameters are not
handle(user, { PUT: (request: TypedRequest<'/users/<id:uuid>', unknown, { name: string }>) => request.body });
