// observed.js
import express from 'express';
import { observe } from 'routype/express';
import { user, users } from './contracts.js';
import { createUser, showUser } from './controllers.js';

export const app = express();
app.use(observe([user, users]));
app.use(express.json());
app.get('/users/:id', showUser);
app.post('/users', createUser);
