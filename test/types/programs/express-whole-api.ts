import { createReadStream } from 'node:fs';
import { group, handle, type Mismatch, native, observe, route, type TypedRequest, typedRouter } from '@routype/express';
import express, { type NextFunction, type Request, type RequestHandler, type Response } from 'express';
import { same } from './same.js';
import { addBook, chat, hook, pdf, sparse } from './whole-api.js';

const emma = { title: 'Emma', added: new Date() };
const headers = { Location: '/books/1', 'set-cookie': 'a=1' };
declare const user: { name: string } | undefined;

const inOwnFile = (req: TypedRequest<typeof pdf>) => {
  same<[typeof req.typedRoute.signal, typeof req.typedRoute.headers.authorization], [AbortSignal, string]>();
  return { status: 200, body: createReadStream('a.pdf') } as const;
};

export const routes = group(
  '/',
  { context: async () => (user ? { user } : { status: 401, body: { message: 'Log in' } }) },
  ({ handle }) => [
    handle(addBook, {
      POST(req) {
        const sent = req.typedRoute.headers;
        same<
          [(typeof sent)['x-tries'], typeof sent.authorization, typeof req.body.year, typeof req.user.name],
          [number, string, number, string]
        >();
        if (req.body.cover.size > 1) return { status: 409, body: { message: 'Taken' } };
        return req.body.title
          ? { status: 201, body: emma, headers }
          : { status: 503, body: { trace: 'a' }, headers: new Headers() };
      },
    }),
    handle(pdf, { GET: inOwnFile }),
    handle(chat, {
      POST: (req) => ({
        status: 200,
        body: (async function* () {
          yield { event: 'token', data: req.body } as const;
        })(),
      }),
    }),
    handle(hook, { POST: (req) => same<[typeof req.body], [Uint8Array]>() }),
  ],
);

export const router = typedRouter(routes, {
  badRequest: (_req, _res, _next, issues) =>
    same<[(typeof issues)[number]['in']], ['path' | 'query' | 'header' | 'body']>(),
  onError: async (error) =>
    error instanceof RangeError ? { status: 404, body: { message: error.message } } : undefined,
});

// @ts-expect-error: a required header is missing
handle(addBook, { POST: () => ({ status: 201, body: emma }) });
// @ts-expect-error: the method's own 401 has no body
handle(addBook, { POST: () => ({ status: 401, body: { message: 'a' } }) });
// @ts-expect-error: default does not cover a status that 4XX does
handle(addBook, { POST: () => ({ status: 404, body: { trace: 'a' } }) });

export const observer = observe([sparse, pdf], { onMismatch: (mismatch: Mismatch) => mismatch.issues[0]?.name });
export const unseen: number[] | undefined = observer.summary()[0]?.unseenStatuses;
const controller = async (req: Request, res: Response, _next: NextFunction) => void res.json(req.params.id);
const auth: RequestHandler[] = [];
handle(sparse, { GET: native(controller), HEAD: [[auth, auth], native(controller)] });
handle(pdf, { GET: native((req, res) => res.json(same<[typeof req.params.id], [number]>())) });
route('nested', '/', { GET: [auth, (req) => req.routeName] });
express().use(observer);
