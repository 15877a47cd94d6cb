import type { AnySchema, Issue } from '@routype/core/internal';
import { isRecord, MAX_ISSUES, pathOf, type SchemaIssue, type Values } from '@routype/core/internal';
import { type Incoming, type ReadBytes, type Received, readJson, refused } from './json';
import { verdictOf } from './verdict';

// Checks a request's body against its contract, whoever has parsed it.

const MAX_DEPTH = 256;
const MAX_TEXT = 200;

/** Not a buffer, a stream or any other object of a class that a parser may give. */
function isData(value: unknown): value is Values {
  if (typeof value !== 'object' || value === null) return false;
  if (value.constructor === Object || Array.isArray(value)) return true;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What could overflow a schema's stack, or change a prototype in code that merges the body into another object. */
function dangerIn(value: unknown, depth: number): string | undefined {
  if (!isData(value)) return undefined;
  if (depth > MAX_DEPTH) return `is nested deeper than ${MAX_DEPTH} levels`;
  let danger: string | undefined;
  if (Array.isArray(value)) {
    for (const item of value) danger ??= dangerIn(item, depth + 1);
    return danger;
  }
  for (const key in value) {
    const item = value[key];
    if (key === '__proto__') return 'has the key __proto__';
    if (typeof item !== 'object' || item === null) continue;
    if (key === 'constructor' && Object.hasOwn(item, 'prototype')) return 'has the key constructor.prototype';
    danger ??= dangerIn(item, depth + 1);
  }
  return danger;
}

const shortened = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}...` : text);

/** Only the message and the path: a library's own issue may hold the whole input. */
function issueOf(issue: SchemaIssue): Issue {
  const name = shortened(pathOf(issue));
  return { in: 'body', ...(name && { name }), message: shortened(issue.message) };
}

/** The schema's output for what was received. */
export async function checkBody(schema: AnySchema, received: Received): Promise<Received> {
  if (received.refusal) return received;
  const danger = dangerIn(received.value, 1);
  if (danger) return refused(400, `The body ${danger}.`);
  const result = await verdictOf(schema, received.value);
  if (!result.issues) return result;
  return { refusal: { status: 400, issues: [...result.issues].slice(0, MAX_ISSUES).map(issueOf) } };
}

/** A request that earlier middleware may have read. */
export interface MaybeRead extends Incoming {
  readonly readableEnded: boolean;
  readonly readableDidRead: boolean;
  /** How the parsers of Express 4 tell each other that the body has been read. */
  _body?: boolean;
}

/** Parsers leave `{}` where they have parsed nothing. */
const isBlank = (parsed: unknown): boolean =>
  parsed === undefined || (isData(parsed) && isRecord(parsed) && Object.keys(parsed).length === 0);

/** The body as a parser has left it in `parsed`, or else as JSON. */
export async function receiveBody(
  request: MaybeRead,
  parsed: unknown,
  read: ReadBytes,
  limit: number,
): Promise<Received> {
  const { readableEnded, readableDidRead, _body: isMarked } = request;
  if (readableDidRead && parsed === undefined) {
    throw new Error('Earlier middleware has read the body, and left no parsed value for the contract to check.');
  }
  if (readableDidRead || (isMarked && !readableEnded)) return { value: parsed };
  request._body = true;
  const received = readableEnded ? { value: undefined } : await readJson(request, read, limit);
  // With no bytes, there may still be a body that a platform or middleware has put there.
  return !received.refusal && received.value === undefined && !isBlank(parsed) ? { value: parsed } : received;
}
