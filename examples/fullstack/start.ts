// Builds the page with Vite, and serves it beside the API.
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import express from 'express';
import { build } from 'vite';
import { listen } from '../realworld/frameworks.js';
import { app } from './server.js';

const root = fileURLToPath(new URL('.', import.meta.url));
await build({ root, logLevel: 'error' });
app.use(express.static(`${root}dist`));

const port = process.env.PORT ?? '3000';
const origin = await listen(createServer(app), Number(port)).catch((error: NodeJS.ErrnoException) => {
  console.error(`Port ${port} cannot be used (${error.code}). Choose another: PORT=4000 npm run fullstack`);
  process.exit(1);
});
console.log(`Open ${origin} and log in with any name and the password "demo". Stop with Ctrl+C.`);
