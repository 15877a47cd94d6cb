import assert from 'node:assert/strict';
import { test } from 'node:test';
import request from 'supertest';
import { app } from './app.js';

const anyone = () => request(app);

async function signUp(name) {
  const login = { email: `${name}@example.com`, password: 'correct horse' };
  await anyone()
    .post('/users')
    .send({ ...login, name })
    .expect(201);
  const { body } = await anyone().post('/sessions').send(login).expect(201);
  return request.agent(app).auth(body.token, { type: 'bearer' });
}

const [ada, bob] = [await signUp('ada'), await signUp('bob')];
const addBook = async (book) => (await ada.post('/books').send(book).expect(201)).body;

test('signing up needs a new email and a password', async () => {
  await anyone().post('/users').send({ email: 'ada@example.com', name: 'Ada', password: 'other' }).expect(409);
  const { body } = await anyone().post('/users').send({ name: 'Eve' }).expect(400);
  assert.equal(typeof body.message, 'string');
});

test('a login shows its user, until it ends', async () => {
  await anyone().post('/sessions').send({ email: 'ada@example.com', password: 'wrong' }).expect(401);
  const eve = await signUp('eve');
  assert.equal((await eve.get('/users/me').expect(200)).body.name, 'eve');
  await eve.delete('/sessions').expect(204);
  await eve.get('/users/me').expect(401);
});

test('books are added, listed and shown', async () => {
  const emma = await addBook({ title: 'Emma', author: 'Austen', year: 1815 });
  const beowulf = await addBook({ title: 'Beowulf', author: 'Unknown' });
  await anyone().get('/books?author=Austen').expect(200, [emma]);
  await anyone().get('/books').expect(200, [emma, beowulf]);
  for (const book of [emma, beowulf]) await anyone().get(`/books/${book.id}`).expect(200, book);
  await anyone().get('/books/999').expect(404);
});

test('a book needs a login and a title', async () => {
  await anyone().post('/books').send({ title: 'Emma', author: 'Austen' }).expect(401);
  await ada.post('/books').send({ author: 'Austen' }).expect(400);
});

test('only its owner changes a book', async () => {
  const { id } = await addBook({ title: 'Midlemarch', author: 'Eliot' });
  await bob.patch(`/books/${id}`).send({ title: 'Mine' }).expect(403);
  await ada.patch(`/books/${id}`).send({ title: 'Middlemarch' }).expect(200);
  assert.equal((await ada.patch(`/books/${id}`).send({ year: 1871 }).expect(200)).body.title, 'Middlemarch');
  await bob.delete(`/books/${id}`).expect(403);
  await ada.delete(`/books/${id}`).expect(204);
});

test('books are reviewed', async () => {
  const path = `/books/${(await addBook({ title: 'Dracula', author: 'Stoker', year: 1897 })).id}/reviews`;
  await bob.post(path).send({ stars: 5, text: 'Gripping' }).expect(201);
  await ada.post(path).send({ stars: 4 }).expect(201);
  await bob.post(path).send({ stars: 6 }).expect(400);
  assert.equal((await anyone().get(path).expect(200)).body.length, 2);
});

test('the shelf is exported', async () => {
  await ada.get('/export').expect(200, /^title,author,year\n"Emma"/);
});
