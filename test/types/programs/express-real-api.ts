import { group, type Handler, type Handlers, handle, type TypedRequest, typedRouter } from '@routype/express';
import { book, books, chat, cover } from './real-api.js';
import { same } from './same.js';

handle(books, {
  GET({ query }) {
    same<typeof query, { page: number; filter?: { year: number } | undefined }>();
    return { status: 200, body: query.page > 1 ? 'a,b' : [{ id: 1, title: 'Emma' }] };
  },
  POST(request) {
    const body = request.body;
    same<typeof body, string | { id: number; title: string }>();
    return { status: 201, body: { id: 1, title: 'Emma' } };
  },
});

handle(cover, {
  PUT(request) {
    same<typeof request.body, Blob>();
    return { status: 204 };
  },
});

async function* chunks<Data>(data: Data) {
  yield data;
}
handle(chat, { POST: () => ({ status: 200, body: chunks({ text: 'a' }) }) });
// @ts-expect-error
handle(chat, { POST: () => ({ status: 200, body: chunks({ text: 1 }) }) });

type SignedIn = { user: { name: string } };

export const save: Handler<typeof book, 'PUT', SignedIn> = async (request) => {
  same<typeof request.params, { id: number }>();
  return { status: 200, body: { id: request.params.id, title: request.body.title + request.user.name } };
};
export const show: Handler<typeof book, 'GET'> = () => ({ status: 404, body: { message: 'No' } });
// @ts-expect-error
export const wrong: Handler<typeof book, 'GET'> = () => ({ status: 403 });
export const handlers: Handlers<typeof book, SignedIn> = { GET: show, PUT: save };
// @ts-expect-error
export const partial: Handlers<typeof book> = { GET: show };

export const router = typedRouter(
  group('/', { context: () => ({ user: { name: 'Ada' }, role: 1 }) }, ({ handle }) => [handle(book, handlers)]),
  { contracts: [book], unguarded: 'throw' },
);
// @ts-expect-error
handle(book, handlers);
// @ts-expect-error
handle(book, { GET: show, PUT: save });
// @ts-expect-error
group('/', { context: () => ({ role: 1 }) }, ({ handle }) => [handle(book, { GET: show, PUT: save })]);

function byRequest(request: TypedRequest<typeof book>) {
  return { status: 200, body: { id: request.params.id, title: 'Emma' } } as const;
}
handle(book, { GET: byRequest, PUT: byRequest });
