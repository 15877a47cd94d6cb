import { Router } from 'express';
import * as books from './books.js';
import * as users from './users.js';

const { requireLogin } = users;
const { loadBook, requireOwner } = books;

export const routes = Router()
  .get('/health', (_req, res) => res.sendStatus(204))
  .post('/users', users.register)
  .get('/users/me', requireLogin, users.showMe)
  .post('/sessions', users.logIn)
  .delete('/sessions', requireLogin, users.logOut)
  .get('/books', books.list)
  .post('/books', requireLogin, books.create)
  .get('/books/:id', loadBook, books.show)
  .patch('/books/:id', requireLogin, loadBook, requireOwner, books.update)
  .delete('/books/:id', requireLogin, loadBook, requireOwner, books.remove)
  .get('/books/:id/reviews', loadBook, books.listReviews)
  .post('/books/:id/reviews', requireLogin, loadBook, books.addReview)
  .get('/export', requireLogin, books.exportCsv);
