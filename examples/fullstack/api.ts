// The whole API. The server and the page both import this file, and nothing else of each other's.
import { contract, media, problem } from 'routype';
import { z } from 'zod';

const Message = z.object({ message: z.string() });
const User = z.object({ name: z.string().trim().min(1).max(40) });
const SharedFile = z.object({ id: z.int(), name: z.string(), size: z.int(), owner: z.string(), added: z.date() });
const Page = z.object({ items: z.array(SharedFile), next: z.int().nullable() });

const open = contract.with({ responses: { 400: problem, 401: Message } });

export const session = open('session', '/session', { GET: { responses: { 200: User } } });

export const login = open('login', '/session', {
  POST: {
    body: User.extend({ password: z.string() }),
    responses: { 200: { body: User, headers: { 'set-cookie': z.string() } } },
  },
});

export const files = open('files', '/files', {
  GET: {
    query: z.object({ before: z.int().optional().describe('The `next` of the page before') }),
    responses: { 200: media.oneOf(Page, media.text({ type: 'text/csv' })) },
  },
  POST: {
    body: media.form(z.object({ file: z.file() }), { limit: 5_000_000, storage: 'disk' }),
    responses: { 201: SharedFile, 409: z.object({ owner: z.string() }), 413: problem },
  },
});

export const download = open('download', '/files/<id:int>', {
  GET: { responses: { 200: media.binary(), 404: Message } },
});

export const activity = open('activity', '/activity', {
  GET: {
    responses: {
      200: media.events({ uploaded: SharedFile, downloaded: z.object({ name: z.string(), by: z.string() }) }),
    },
  },
});
