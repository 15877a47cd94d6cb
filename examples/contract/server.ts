import express from 'express';
import { handle, typedRouter } from 'routype/express';
import { findBook, listBooks } from '../library.js';
import { book, books } from './routes.js';

export const routes = [
  handle(books, { GET: (req, res) => res.json(listBooks(req.query)) }),
  handle(book, {
    GET: (req, res) => {
      const found = findBook(req.params.id);
      return found ? res.json(found) : res.sendStatus(404);
    },
  }),
];

export const app = express();
app.use(typedRouter(routes));
