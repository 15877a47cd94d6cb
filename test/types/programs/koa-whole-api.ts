import { createReadStream } from 'node:fs';
import { group, handle, type Mismatch, native, observe, route, type TypedContext, typedRouter } from '@routype/koa';
import Koa, { type Context, type Middleware } from 'koa';
import { same } from './same.js';
import { addBook, chat, hook, pdf, sparse } from './whole-api.js';

const emma = { title: 'Emma', added: new Date() };
const headers = { Location: '/books/1', 'set-cookie': 'a=1' };
declare const user: { name: string } | undefined;

const inOwnFile = (ctx: TypedContext<typeof pdf>) => {
  same<[typeof ctx.typedRoute.signal, typeof ctx.typedRoute.headers.authorization], [AbortSignal, string]>();
  return { status: 200, body: createReadStream('a.pdf') } as const;
};

export const routes = group(
  '/',
  { context: async () => (user ? { user } : { status: 401, body: { message: 'Log in' } }) },
  ({ handle }) => [
    handle(addBook, {
      POST(ctx) {
        const sent = ctx.typedRoute.headers;
        same<
          [
            (typeof sent)['x-tries'],
            typeof sent.authorization,
            typeof ctx.request.body.year,
            typeof ctx.state.user.name,
          ],
          [number, string, number, string]
        >();
        if (ctx.request.body.cover.size > 1) return { status: 409, body: { message: 'Taken' } };
        return ctx.request.body.title
          ? { status: 201, body: emma, headers }
          : { status: 503, body: { trace: 'a' }, headers: new Headers() };
      },
    }),
    handle(pdf, { GET: inOwnFile }),
    handle(chat, {
      POST: (ctx) => ({
        status: 200,
        body: (async function* () {
          yield { event: 'token', data: ctx.request.body } as const;
        })(),
      }),
    }),
    handle(hook, { POST: (ctx) => same<[typeof ctx.request.body], [Uint8Array]>() }),
  ],
);

export const router = typedRouter(routes, {
  badRequest: (_ctx, _next, issues) => same<[(typeof issues)[number]['in']], ['path' | 'query' | 'header' | 'body']>(),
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
const controller = async (ctx: Context) => void ctx.redirect('/');
const auth: Middleware[] = [];
handle(sparse, { GET: native(controller), HEAD: [[auth, auth], native(controller)] });
handle(pdf, { GET: native((ctx) => same<[typeof ctx.params.id], [number]>()) });
route('nested', '/', { GET: [auth, (ctx) => ctx.routeName] });
new Koa().use(observer);
