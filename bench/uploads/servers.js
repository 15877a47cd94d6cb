// An Express server that takes one file with a title, and responds with their sizes: by contract, or with multer.
import { createServer } from 'node:http';
import { contract, media } from '@routype/core';
import { handle, typedRouter } from '@routype/express';
import express from 'express';
import multer from 'multer';
import { z } from 'zod';

const LIMIT = 20_000_000;
const Fields = z.object({ title: z.string() });

const upload = contract('upload', '/', {
  POST: { body: media.form(Fields.extend({ file: z.file() }), { limit: LIMIT }), responses: { 200: z.number() } },
});

export const SERVERS = {
  express(kind) {
    const app = express();
    if (kind === 'routype')
      app.use(
        typedRouter([
          handle(upload, { POST: ({ body }) => ({ status: 200, body: body.file.size + body.title.length }) }),
        ]),
      );
    else {
      const parser = multer({ storage: multer.memoryStorage(), limits: { fileSize: LIMIT } }).single('file');
      app.post('/', parser, (req, res) => res.json(req.file.size + Fields.parse(req.body).title.length));
    }
    return createServer(app);
  },
};
