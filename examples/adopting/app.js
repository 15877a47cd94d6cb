// app.js
import express from 'express';
import { createUser, showUser } from './controllers.js';

export const app = express();
app.use(express.json());
app.get('/users/:id', showUser);
app.post('/users', createUser);
