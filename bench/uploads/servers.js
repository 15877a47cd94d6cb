// An Express server that takes one file with a title, and responds with their sizes: by contract, or with multer.
import { rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { contract, media } from '@routype/core';
import { handle, typedRouter } from '@routype/express';
import express from 'express';
import multer from 'multer';
import { z } from 'zod';

const LIMIT = 20_000_000;
const Fields = z.object({ title: z.string() });

function byContract(app, storage) {
  const body = media.form(Fields.extend({ file: z.file() }), { limit: LIMIT, storage });
  const upload = contract('upload', '/', { POST: { body, responses: { 200: z.number() } } });
  const POST = ({ body }) => ({ status: 200, body: body.file.size + body.title.length });
  app.use(typedRouter([handle(upload, { POST })]));
}

function withMulter(app, storage) {
  const store = storage === 'disk' ? multer.diskStorage({}) : multer.memoryStorage();
  app.post('/', multer({ storage: store, limits: { fileSize: LIMIT } }).single('file'), async (req, res) => {
    // routype removes its files too.
    if (req.file.path) await rm(req.file.path);
    res.json(req.file.size + Fields.parse(req.body).title.length);
  });
}

export const SERVERS = {
  express(kind) {
    const app = express();
    (kind.startsWith('routype') ? byContract : withMulter)(app, kind.endsWith('disk') ? 'disk' : 'memory');
    return createServer(app);
  },
};
