import express from 'express';
import { handle, typedRouter } from 'routype/express';
import { findBook, listBooks } from '../library.js';
import { book, books } from './routes.js';

export const routes = [
  handle(books, { GET: (req) => ({ status: 200, body: listBooks(req.query) }) }),
  handle(book, {
    GET: (req) => {
      const found = findBook(req.params.id);
      return found ? { status: 200, body: found } : { status: 404 };
    },
  }),
];

export const app = express();
app.use(typedRouter(routes));
