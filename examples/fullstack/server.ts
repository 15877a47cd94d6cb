import { randomUUID } from 'node:crypto';
import { EventEmitter, on } from 'node:events';
import express, { type Request } from 'express';
import { group, handle, typedRouter } from 'routype/express';
import * as api from './api.js';
import * as store from './store.js';

/** Any name logs in with this password. */
const PASSWORD = 'demo';

const sessions = new Map<string, { name: string }>();
const feed = new EventEmitter().setMaxListeners(0);

function signedIn(req: Pick<Request, 'headers'>) {
  const user = sessions.get(/(?:^|; )session=([\w-]+)/.exec(req.headers.cookie ?? '')?.[1] ?? '');
  return user ? { user } : { status: 401, body: { message: 'Log in first' } };
}

async function* watchFeed(signal: AbortSignal) {
  for await (const [event] of on(feed, 'event', { signal })) yield event;
}

const routes = [
  handle(api.login, {
    POST({ body: { name, password } }) {
      if (password !== PASSWORD) return { status: 401, body: { message: 'That password is wrong.' } };
      const token = randomUUID();
      sessions.set(token, { name });
      // SameSite keeps another site from posting the upload form with this cookie.
      return {
        status: 200,
        body: { name },
        headers: { 'set-cookie': `session=${token}; Path=/; HttpOnly; SameSite=Strict` },
      };
    },
  }),

  group('/', { context: signedIn }, ({ handle }) => [
    handle(api.session, { GET: ({ user }) => ({ status: 200, body: user }) }),
    handle(api.files, {
      GET: (req) => ({
        status: 200,
        body: req.accepts('json', 'csv') === 'csv' ? store.toCsv() : store.pageBefore(req.query.before),
        headers: { vary: 'Accept' },
      }),
      async POST({ body: { file }, user }) {
        const taken = store.entries.find(({ name }) => name === file.name);
        if (taken) return { status: 409, body: { owner: taken.owner } };
        const entry = await store.save(file, user.name);
        feed.emit('event', { event: 'uploaded', data: entry });
        return { status: 201, body: entry };
      },
    }),
    handle(api.download, {
      async GET({ params, user }) {
        const entry = store.entries.find(({ id }) => id === params.id);
        if (!entry) return { status: 404, body: { message: 'No such file' } };
        feed.emit('event', { event: 'downloaded', data: { name: entry.name, by: user.name } });
        return { status: 200, body: await store.open(entry) };
      },
    }),
    handle(api.activity, { GET: ({ typedRoute }) => ({ status: 200, body: watchFeed(typedRoute.signal) }) }),
  ]),
];

export const app = express().use('/api', typedRouter(routes));
