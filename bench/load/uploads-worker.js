// Takes uploads to disk on loopback. Each message gets the process's peak memory and its open descriptors.
import { readdirSync } from 'node:fs';
import { contract, media } from '@routype/core';
import { z } from 'zod';
import { listen } from './listen.js';

const [name, folder] = process.argv.slice(2);
process.env.TMPDIR = folder;
const { handle, typedRouter } = await import(`@routype/${name}`);

const body = media.form(z.object({ file: z.file() }), { limit: 300_000_000, storage: 'disk' });
const upload = contract('upload', '/', { POST: { body, responses: { 200: z.number() } } });

async function POST(request) {
  const { file } = name === 'koa' ? request.request.body : request.body;
  let size = 0;
  for await (const chunk of file.stream()) size += chunk.length;
  return { status: 200, body: size };
}

process.on('message', () =>
  process.send({ peak: process.resourceUsage().maxRSS * 1024, descriptors: readdirSync('/dev/fd').length }),
);
await listen(name, typedRouter([handle(upload, { POST })]));
