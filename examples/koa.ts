import Koa from 'koa';
import { route, typedRouter } from 'routype/koa';
import { findBook, listBooks, removeBook } from './library.js';

export const routes = [
  route('books', '/books?<sort:title|year=title>&<limit:uint(1..100)=20>', {
    GET: (ctx) => {
      ctx.body = listBooks(ctx.query);
    },
  }),
  route('book', '/books/<id:int>', {
    GET: (ctx) => {
      ctx.body = findBook(ctx.params.id) ?? ctx.throw(404); // id is a number
    },
    DELETE: (ctx) => {
      ctx.status = removeBook(ctx.params.id) ? 204 : 404;
    },
  }),
];

export const app = new Koa();
app.use(typedRouter(routes));
