import * as core from '@routype/core';
import { createParser, group, handle, type Params, route, type TypedRequest, typedRouter } from '@routype/express';
import cors from 'cors';
import express, {
  type ErrorRequestHandler,
  type NextFunction,
  type Request,
  type RequestHandler,
  type Response,
} from 'express';
import { same } from './same.js';

declare global {
  namespace Express {
    interface Request {
      user?: { admin: boolean };
    }
  }
}

const auth: RequestHandler = (req, res, next) => (req.user?.admin ? next() : res.sendStatus(403));
const log = (_req: Request, _res: Response, next: NextFunction) => next();
const onError: ErrorRequestHandler = (error, _req, _res, next) => next(error);

const contract = core.route('contract', '/contracts/<id:int>');
const show = (req: TypedRequest<Params<typeof contract>>, res: Response) => res.json(req.params.id + 1);

export const { route: greedyRoute, group: greedyGroup } = createParser({ star: 'greedy' });
export const greedy = greedyRoute('greedy', '/*');

export const routes = [
  route('user', '/users/<id:int>?<tab:a|b=a>', {
    GET: (req, res) => {
      same<typeof req.params, { id: number }>();
      same<typeof req.query, { tab: 'a' | 'b' }>();
      same<typeof req.typedRoute.params, { id: number }>();
      same<typeof req.user, { admin: boolean } | undefined>();
      res.json(req.body);
    },
    PUT: [cors(), express.json(), auth, log, (req) => same<typeof req.params, { id: number }>(), onError],
    DELETE: auth,
  }),
  route('plain', '/plain', { GET: (req) => same<typeof req.query, Request['query']>() }),
  handle(contract, { GET: show, PUT: [auth, (req) => same<typeof req.params, { id: number }>()] }),
  group(
    '/orgs/<org:int>',
    { use: [cors(), auth, (req) => same<typeof req.params, { org: number }>()] },
    ({ route }) => [
      route('repo', '/<repo>', { GET: (req) => same<typeof req.params, { org: number; repo: string }>() }),
    ],
  ),
  createParser({ types: { hex: /x/ } }).route('hex', '/<h:hex>', { GET: (req) => req.params.h.length }),
  core.route('label', '/label'),
];

// @ts-expect-error: the handler is for other parameters
route('other', '/<id:uuid>', { GET: show });
// @ts-expect-error: not middleware
route('other', '/', { GET: (text: string) => text });
// @ts-expect-error: no such parameter
route('other', '/<id>', { GET: (req) => req.params.name });

export const router = typedRouter(routes, {
  notFound: (_req, res) => res.sendStatus(404),
  badRequest: (_req, res, _next, issues) => res.json(issues.map(({ message }) => message)),
  onMatch: ({ name }, req) => [name, req.url],
});
router.href('repo', { org: 1, repo: 'a' });
express().use(router).use('/api', auth, router).use(express.Router().use(router));
express().use((req, _res, next) => next(req.routeName));
