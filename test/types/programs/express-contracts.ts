import { group, handle, route, type Scope, type TypedRequest, typedRouter } from '@routype/express';
import cors from 'cors';
import express, { type ErrorRequestHandler, type Request, type Response } from 'express';
import { book, books, note } from './api.js';
import { same } from './same.js';

const emma = { id: 1, title: 'Emma', added: new Date() };
type Input = { title: string; pages: number; tags: string[] };
const onError: ErrorRequestHandler = (error, _req, _res, next) => next(error);

const elsewhere = ({ handle }: Scope<{ member: string }>) => [
  handle(books, { GET: (req) => ({ status: 200, body: [{ ...emma, id: req.query.page, title: req.member }] }) }),
];

export const routes = group(
  '/',
  {
    use: [cors()],
    context: async (req, res) => {
      if (req.get('Authorization')) return { member: 'ada' };
      res.sendStatus(401);
    },
  },
  ({ handle, route, group }) => [
    handle(book, {
      GET: async (req) => (req.params.id ? { status: 200, body: emma } : { status: 404, body: { detail: req.member } }),
      PUT: [
        express.json(),
        (req, _res, next) => next(same<[typeof req.member], [string]>()),
        (req) => {
          same<typeof req.body, Input>();
          if (req.body.pages > 1) return { status: 204 };
          return { status: 200, body: emma, headers: { ETag: 'a' } };
        },
      ],
    }),
    handle(note, { POST: (req, res) => res.json(req.body.text?.length), DELETE: [(_req, res) => res.end(), onError] }),
    handle(books, { GET: [(req) => ({ status: 200, body: [{ ...emma, title: req.member }] }), onError] }),
    route('plain', '/plain', { GET: (req) => same<[typeof req.member], [string]>() }),
    group('/', elsewhere),
    group(
      '/orgs/<org:int>',
      {
        use: [(req) => req.member.length],
        context: (req, res) => (req.params.org > 0 ? { size: req.member.length } : res.sendStatus(403)),
      },
      ({ route }) => [
        route('org', '/', { GET: (req) => same<[typeof req.member, typeof req.size], [string, number]>() }),
      ],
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
const show = (req: TypedRequest<typeof user>, res: Response) => {
  same<[typeof req.params, typeof req.query], [{ id: number }, { tab: 'a' | 'b' }]>();
  res.end();
};
const byPattern = (req: TypedRequest<'/users/<id:int>'>, res: Response) => res.json(req.params.id + 1);
const generic = <Values>(req: TypedRequest<Values>): Values => req.params;
handle(user, { GET: show, PUT: (req) => generic(req).id + 1 });
route('byPattern', '/users/<id:int>', { GET: byPattern });

const plainHelper = (req: Request) => req.ip;
const openHelper = (req: Request<unknown, unknown, unknown, unknown>) => req.ip;
route('helped', '/<name>', { GET: (req) => plainHelper(req) });
route('helped', '/<id:int>?<n:int>', { GET: (req) => openHelper(req) });
