// app.test.js
import assert from 'node:assert/strict';
import { test } from 'node:test';
import request from 'supertest';

const { app } = await import(`./${process.env.APP ?? 'app'}.js`);

test('shows a user', async () => {
  const { body } = await request(app).get('/users/1').expect(200);
  assert.equal(body.name, 'Ada');
});

test('says when there is none', async () => {
  await request(app).get('/users/9').expect(404, { message: 'No such user' });
});

test('creates a user', async () => {
  await request(app).post('/users').send({ name: 'Bob' }).expect(201, { id: 2, name: 'Bob' });
});

test('needs a name', async () => {
  const { body } = await request(app).post('/users').send({}).expect(400);
  assert.equal(typeof body.message, 'string');
});
