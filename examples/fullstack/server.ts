import { randomUUID } from 'node:crypto';
import { EventEmitter, on } from 'node:events';
import express, { type Request } from 'express';
import { group, handle, typedRouter } from 'routype/express';
import * as api from './api.js';

/** Everything is in memory, and any name logs in with this password. */
const PASSWORD = 'demo';

const sessions = new Map<string, { name: string }>();
const stored: { id: number; name: string; size: number; owner: string; added: Date; file: File }[] = [];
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
      if (password !== PASSWORD) return { status: 401, body: { message: 'Wrong password' } };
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
      GET: () => ({ status: 200, body: stored }),
      POST({ body: { file }, user }) {
        const entry = {
          id: stored.length + 1,
          name: file.name,
          size: file.size,
          owner: user.name,
          added: new Date(),
          file,
        };
        stored.push(entry);
        feed.emit('event', { event: 'uploaded', data: entry });
        return { status: 201, body: entry };
      },
    }),
    handle(api.download, {
      GET({ params, user }) {
        const entry = stored.find(({ id }) => id === params.id);
        if (!entry) return { status: 404, body: { message: 'No such file' } };
        feed.emit('event', { event: 'downloaded', data: { name: entry.name, by: user.name } });
        return { status: 200, body: entry.file };
      },
    }),
    handle(api.activity, { GET: ({ typedRoute }) => ({ status: 200, body: watchFeed(typedRoute.signal) }) }),
  ]),
];

export const app = express().use('/api', typedRouter(routes));
