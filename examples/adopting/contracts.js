// contracts.js
import { contract } from 'routype';
import { z } from 'zod';

const User = z.object({ id: z.number(), name: z.string().min(1) });
const api = contract.with({ responses: { '4XX': z.object({ message: z.string() }) } });

export const user = api('user', '/users/<id:int>', { GET: { responses: { 200: User } } });
export const users = api('users', '/users', { POST: { body: User.omit({ id: true }), responses: { 201: User } } });
