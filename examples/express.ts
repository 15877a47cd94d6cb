import express from 'express';
import { route, typedRouter } from 'routype/express';
import { findBook, listBooks, removeBook } from './library.js';

export const routes = [
  route('books', '/books?<sort:title|year=title>&<limit:uint(1..100)=20>', {
    GET: (req, res) => res.json(listBooks(req.query)),
  }),
  route('book', '/books/<id:int>', {
    GET: (req, res) => {
      const book = findBook(req.params.id); // id is a number
      return book ? res.json(book) : res.sendStatus(404);
    },
    DELETE: (req, res) => res.sendStatus(removeBook(req.params.id) ? 204 : 404),
  }),
];

export const app = express();
app.use(typedRouter(routes));
