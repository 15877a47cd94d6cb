// Stands for a test suite: an Express app that knows nothing of routype, and a number of requests to it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import express from 'express';

const book = (id, title = `Book ${id}`) => ({ id, title, tags: ['a', 'b'], author: { id: 1, name: 'Ada' } });

const books = express
  .Router()
  .get('/', (_req, res) => res.json({ items: Array.from({ length: 10 }, (_, id) => book(id)) }))
  .get('/:id', (req, res) => res.json(book(Number(req.params.id))))
  .post('/', express.json(), (req, res) => res.status(201).json(book(1, req.body.title)));

const server = express().use('/books', books).listen(0, '127.0.0.1');
await once(server, 'listening');

const POST = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"title":"Emma"}' };
for (let n = 0; n < Number(process.argv[2]); n++) {
  const [path, init] = [[`/${n}`], [`?page=${n}`], ['', POST]][n % 3];
  const response = await fetch(`http://127.0.0.1:${server.address().port}/books${path}`, init);
  assert(response.ok && (await response.json()));
}
server.close().closeAllConnections();
