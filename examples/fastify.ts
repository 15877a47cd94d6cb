import Fastify from 'fastify';
import { route, typedRouter } from 'routype/fastify';
import { findBook, listBooks, removeBook } from './library.js';

export const routes = [
  route('books', '/books?<sort:title|year=title>&<limit:uint(1..100)=20>', {
    GET: (request) => listBooks(request.query),
  }),
  route('book', '/books/<id:int>', {
    GET: (request, reply) => findBook(request.params.id) ?? reply.callNotFound(), // id is a number
    DELETE: (request, reply) => reply.code(removeBook(request.params.id) ? 204 : 404).send(),
  }),
];

export const app = Fastify();
app.register(typedRouter(routes));
