import { isRecord } from '../values';
import type { AnySchema } from './types';

/** One reason why a request is rejected. */
export interface Issue<In = 'path' | 'query' | 'body'> {
  in: In;
  /** The parameter, the query key, the header or the place in the body, such as `author.email`. */
  name?: string;
  message: string;
}

export type AnyIssue = Issue<'path' | 'query' | 'header' | 'body'>;

/** The router's own error document (RFC 9457). */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail?: string;
  issues: Issue<'path' | 'query' | 'header' | 'body'>[];
}

export const PROBLEM_TYPE = 'application/problem+json';

const PARTS = ['path', 'query', 'header', 'body'];

const isOptionalString = (value: unknown): boolean => value === undefined || typeof value === 'string';

const isIssue = (value: unknown): boolean =>
  isRecord(value) && PARTS.includes(`${value.in}`) && typeof value.message === 'string' && isOptionalString(value.name);

function validate(value: unknown): { value: Problem } | { issues: { message: string; path: string[] }[] } {
  const { type = 'about:blank', title, status, detail, issues = [] } = isRecord(value) ? value : ({} as Problem);
  const checks = {
    type: typeof type === 'string',
    title: typeof title === 'string',
    status: Number.isInteger(status),
    detail: isOptionalString(detail),
    issues: Array.isArray(issues) && issues.every(isIssue),
  };
  const invalid = Object.entries(checks).filter(([, isValid]) => !isValid);
  if (invalid.length > 0) return { issues: invalid.map(([name]) => ({ message: `Invalid ${name}`, path: [name] })) };
  const stripped = (issues as AnyIssue[]).map(({ in: part, name, message }) => ({
    in: part,
    ...(name !== undefined && { name }),
    message,
  }));
  return { value: { type, title, status, ...(detail !== undefined && { detail }), issues: stripped } as Problem };
}

function jsonSchema(): object {
  const string = { type: 'string' };
  const issue = {
    type: 'object',
    properties: { in: { ...string, enum: PARTS }, name: string, message: string },
    required: ['in', 'message'],
  };
  const issues = { type: 'array', items: issue };
  const properties = { type: string, title: string, status: { type: 'integer' }, detail: string, issues };
  const Problem = { type: 'object', properties, required: ['type', 'title', 'status', 'issues'] };
  return { $ref: '#/$defs/Problem', $defs: { Problem } };
}

/**
 * A schema for the router's own error document. Declare it, and the client and OpenAPI know it.
 * @example contract.with({ responses: { 400: problem } })
 */
export const problem: {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: typeof validate;
    readonly jsonSchema: { input(): object; output(): object };
    readonly types?: { input: Pick<Problem, 'title' | 'status'> & Partial<Problem>; output: Problem };
  };
} = { '~standard': { version: 1, vendor: 'routype', validate, jsonSchema: { input: jsonSchema, output: jsonSchema } } };

/** Not by identity, as the CLI may load a second copy of this package. */
export const isProblemSchema = (schema: AnySchema): boolean => Reflect.get(schema['~standard'], 'vendor') === 'routype';
