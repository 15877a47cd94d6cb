import {
  type AnyIssue,
  type AnySchema,
  issuePath,
  isThenable,
  MAX_ISSUES,
  type SchemaIssue,
} from '@routype/core/internal';
import { inspect, types } from 'util';

/** Why a request is rejected: a bad path, query, header or body. It is no `Error`, as it needs no stack. */
export class RequestError {
  constructor(
    readonly status: 400 | 413 | 414 | 415,
    readonly issues: AnyIssue[],
    readonly headers: readonly (readonly [string, string])[] = [],
    /** Set if the issues are a schema's, whose paths `observe` must mask before it logs them. */
    readonly refusal?: { readonly schema: AnySchema; readonly issues: readonly SchemaIssue[] },
  ) {}
}

export const bodyError = (status: RequestError['status'], message: string): RequestError =>
  new RequestError(status, [{ in: 'body', message }]);

export const FORBIDDEN_KEY = 'The request has a forbidden key: __proto__ or constructor.prototype.';

const MAX_TEXT = 200;

export const truncate = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}...` : text);

/** Copies only the message and the path, as a library's own issue may hold the whole input. */
export function toIssues(part: AnyIssue['in'], issues: readonly SchemaIssue[]): AnyIssue[] {
  return [...issues].slice(0, MAX_ISSUES).map((issue) => {
    const name = truncate(issuePath(issue).map(String).join('.'));
    return { in: part, ...(name && { name }), message: truncate(issue.message) };
  });
}

/** Under Jest, an error that Node itself has made is no instance of the test's `Error`. */
export const isError = (value: unknown): value is Error => value instanceof Error || types.isNativeError(value);

/** Frameworks take a falsy reason for success, and would hang or carry on. */
export const asError = (reason: unknown): Error =>
  (reason as Error | undefined) ||
  new Error(`A handler or a custom type failed with ${String(reason) || 'an empty string'}.`);

/** For a logger, such as Koa's, that throws when it gets anything else. */
export const toError = (reason: unknown): Error =>
  isError(reason) ? reason : new Error(`A response stream failed with ${inspect(reason)}.`, { cause: reason });

/** Calls `next` with a value at once, or with what it resolves to. Unlike `andThen` it takes any thenable, as user code may return one. */
export const whenResolved = <Value>(value: Value | PromiseLike<Value>, next: (value: Value) => unknown): unknown =>
  isThenable(value) ? Promise.resolve(value as PromiseLike<Value>).then(next) : next(value as Value);
