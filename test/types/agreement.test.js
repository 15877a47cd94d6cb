// The run-time parser's syntax tree says what the types must be, and the compiler checks that they are.
import { readFileSync } from 'node:fs';
import { createParser, PatternError } from '@routype/core';
import { DEFINITION } from '@routype/core/internal';
import { describe, expect, test } from 'vitest';
import { sets } from '../support/cases.js';
import { compilers } from '../support/run.js';
import { compile } from './compile.js';
import { faulty, faultyAtRunTime, sound } from './patterns.js';

const types = { point: { parse: (text) => [Number(text)], format: String }, hex: /[\da-f]+/, palindrome: () => true };
const { route } = createParser({ types });

const HEAD = `import { createParser, type Params, type Query } from '@routype/core';
import { same } from './same.js';
const point = { parse: (text: string) => [Number(text)], format: String };
const { route } = createParser({ types: { point, hex: /x/, palindrome: () => true } });\n`;

const SAMPLES = [
  '1',
  '12',
  '-1',
  '2024-01-01',
  '123e4567-e89b-12d3-a456-426614174000',
  '100',
  'abc',
  '2024-01-01T00:00:00Z',
];

/** The type of what a member really gives. */
function memberType(member) {
  if (typeof member === 'string') return JSON.stringify(member);
  const value = SAMPLES.map((text) => member.parse(text)).find((each) => each !== undefined);
  return Array.isArray(value) ? 'number[]' : value instanceof Date ? 'Date' : typeof value;
}

const valueType = ({ members }) => `(${members.map(memberType).join(' | ')})`;

function paramsType({ slots, variants }) {
  const isSure = (slot) => variants.every(({ segments }) => segments.flat().includes(slot));
  const fields = [...new Set(slots.flatMap(({ name }) => name ?? []))].map((name) => {
    const uses = slots.filter((slot) => slot.name === name);
    const values = uses.map(valueType);
    const repeated = uses.every(isSure) ? `[${values}]` : `(${values.join(' | ')})[]`;
    return `'${name}'${uses.some(isSure) ? '' : '?'}: ${uses.length > 1 ? repeated : values}`;
  });
  return `{ ${fields} }`;
}

function queryType({ query = [] }) {
  const mark = ({ mode, fallback }) => (mode === 'optional' && fallback === undefined ? '?' : '');
  return `{ ${query.map((key) => `'${key.name}'${mark(key)}: ${valueType(key)}${key.mode === 'list' ? '[]' : ''}`)} }`;
}

const fromCases = sets.flatMap((set) => set.routes.map(([, line]) => line.replace(/^[A-Z,]+ /, '')));

const agreements = [...new Set([...sound, ...fromCases])].map((pattern) => {
  const { syntax } = route('r', pattern)[DEFINITION];
  const checks = `same<Params<typeof r>, ${paramsType(syntax)}>(); same<Query<typeof r>, ${queryType(syntax)}>();`;
  return `{ const r = route('r', ${JSON.stringify(pattern)}); ${checks} }`;
});

/** The lines of a program that have errors. */
async function refusedLines(compiler, name, lines) {
  const same = readFileSync(new URL('programs/same.ts', import.meta.url), 'utf8');
  const code = HEAD + lines.join('\n');
  const { errors } = await compile(compiler, name, { 'same.ts': same, 'main.ts': code }, { noEmit: true });
  const messages = errors.split('\n').filter((line) => /^\S/.test(line));
  return [...new Set(messages.map((line) => code.split('\n')[/^main.ts\((\d+)/.exec(line)?.[1] - 1] ?? line))];
}

test.each([...faulty, ...faultyAtRunTime])('the run-time parser refuses "%s"', (pattern) => {
  expect(() => route('r', pattern)).toThrow(PatternError);
});

describe.each(compilers)('%s', (name, compiler) => {
  test('infers what the run-time parser gives', async () => {
    const wrong = `{ const r = route('r', '/<id:int>'); same<Params<typeof r>, { id: string }>(); }`;
    expect(await refusedLines(compiler, `sound ${name}`, [...agreements, wrong])).toEqual([wrong]);
  });

  test('refuses what the run-time parser refuses', async () => {
    const lines = faulty.map((pattern) => `route('r', ${JSON.stringify(pattern)});`);
    expect(await refusedLines(compiler, `faulty ${name}`, lines)).toEqual(lines);
  });
});
