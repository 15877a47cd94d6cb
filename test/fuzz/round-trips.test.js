// What one side writes as a form or as events equals what the other side reads.
import { Readable } from 'node:stream';
import { media } from '@routype/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { serveOne } from '../support/contracts.js';
import { hosts } from '../support/hosts.js';
import { runs } from './tables.js';

const host = hosts.find(({ name }) => name === 'Fastify 5');
const options = { ...runs, numRuns: Math.ceil(runs.numRuns / 5) };

const unit = fc.oneof(
  fc.constantFrom(...'&=+%"[]\\:; \r\n\ufeff'),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
);
const text = fc.string({ unit });
// Multipart turns each line break of a field into CRLF.
const line = text.map((each) => each.replace(/[\r\n]/g, ''));
const key = fc.stringMatching(/^[a-z0-9 é]{1,4}$/);
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
const plain = (value) => JSON.parse(JSON.stringify(value));

const Row = z.object({ n: z.number(), on: z.boolean(), tags: z.array(z.string()) });
const Form = z.object({
  text: z.string(),
  rows: z.array(Row),
  by: z.record(z.string(), z.number()),
  file: z.file().optional(),
});

test.each([
  ['URL-encoded', text, fc.constant(undefined)],
  ['multipart', line, fc.uint8Array()],
])('a %s form arrives as it was given', async (_about, string, bytes) => {
  let received;
  const { call } = await serveOne(host, { body: media.form(Form) }, ({ body }) => {
    received = body;
    return '';
  });
  const row = fc.record({ n: number, on: fc.boolean(), tags: fc.array(string, { maxLength: 3 }) });
  const form = fc.record({ text: string, rows: fc.array(row), by: fc.dictionary(key, number) });
  async function holds(value, content) {
    await call({ body: { ...value, file: content && new File([content], 'a') } });
    const { file, ...fields } = received;
    expect(fields).toEqual(plain(value));
    expect(file && new Uint8Array(await file.arrayBuffer())).toEqual(content);
  }
  await fc.assert(fc.asyncProperty(form, bytes, holds), options);
});

test('events arrive as they were yielded', async () => {
  let sent;
  const responses = { 200: media.events({ message: z.json(), ' é:': z.json() }) };
  const { call } = await serveOne(host, { responses }, () => ({ status: 200, body: Readable.from(sent) }));
  const fields = {
    event: fc.constantFrom('message', ' é:'),
    data: fc.oneof(text, fc.array(number)),
    id: line,
    retry: fc.nat(),
  };
  async function holds(events) {
    sent = events;
    expect(await Readable.from((await call()).body).toArray()).toEqual(plain(events));
  }
  await fc.assert(fc.asyncProperty(fc.array(fc.record(fields, { requiredKeys: ['event', 'data'] })), holds), options);
});
