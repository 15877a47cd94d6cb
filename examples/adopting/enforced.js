// enforced.js
import express from 'express';
import { handle, native, typedRouter } from 'routype/express';
import { user, users } from './contracts.js';
import { createUser, showUser } from './controllers.js';

const routes = [handle(user, { GET: native(showUser) }), handle(users, { POST: native(createUser) })];

// The app keeps its own error format.
const badRequest = (_req, res, _next, [issue]) => res.json({ message: issue.message });

export const app = express();
app.use(express.json());
app.use(typedRouter(routes, { badRequest }));
