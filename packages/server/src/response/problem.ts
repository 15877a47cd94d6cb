import { type AnyIssue, type Outcome, PROBLEM_TYPE, splitUrl, withSlash } from '@routype/core/internal';
import { RequestError } from '../errors';
import type { AnyRouterOptions } from '../options';
import type { FallbackResponse, Header, HttpResponse } from './types';

// The router's own responses: 308, 400, 405, 413, 414 and 415.

const TITLES = {
  400: 'Bad Request',
  405: 'Method Not Allowed',
  413: 'Content Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
};

const PROBLEM_HEADERS: Header[] = [
  ['Content-Type', PROBLEM_TYPE],
  ['X-Content-Type-Options', 'nosniff'],
];

const PARTS = { path: 'parameters', query: 'query keys', header: 'headers', body: 'parts of the body' };

/** An RFC 9457 document. It quotes the request, so markup is escaped in case anything reads it as HTML. */
function problemResponse(status: keyof typeof TITLES, headers: readonly Header[], issues?: AnyIssue[]): HttpResponse {
  const [first, second] = issues ?? [];
  const detail = second ? `${issues?.length} ${PARTS[second.in]} are invalid.` : first?.message;
  const json = JSON.stringify({ type: 'about:blank', title: TITLES[status], status, detail, issues });
  const body = json.replace(/[<>&]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
  return { kind: 'raw', status, headers: [...headers, ...PROBLEM_HEADERS], body };
}

const fallback = (handler: unknown, status?: number, headers: readonly Header[] = []): FallbackResponse => ({
  kind: 'fallback',
  status,
  headers,
  handler: handler as FallbackResponse['handler'],
});

export function rejectRequest(
  { status, issues, headers }: RequestError,
  { badRequest }: AnyRouterOptions,
): HttpResponse {
  return badRequest ? { ...fallback(badRequest, status, headers), issues } : problemResponse(status, headers, issues);
}

function wrongMethodResponse(method: string, allow: readonly string[], handler: unknown): HttpResponse {
  const headers: Header[] = [['Allow', allow.join(', ')]];
  if (method === 'OPTIONS') return { kind: 'empty', status: 204, headers };
  return handler ? fallback(handler, 405, headers) : problemResponse(405, headers);
}

/** The response when no handler serves a request, or `undefined` if it goes on to the framework. */
export function respondToMiss(
  outcome: Outcome,
  method: string,
  originalUrl: string,
  options: AnyRouterOptions,
): HttpResponse | undefined {
  const { notFound, methodNotAllowed } = options;
  switch (outcome.kind) {
    case 'redirect': {
      const location = withSlash(originalUrl, splitUrl(outcome.location)[0].endsWith('/'));
      return { kind: 'empty', status: 308, headers: [['Location', location]] };
    }
    case 'bad-request':
      return rejectRequest(new RequestError(outcome.status, outcome.issues), options);
    case 'method-not-allowed':
      return methodNotAllowed === 'next' ? undefined : wrongMethodResponse(method, outcome.allow, methodNotAllowed);
    default:
      return notFound ? fallback(notFound) : undefined;
  }
}

const allowedByRequest = new WeakMap<object, string[]>();

/** Adds one router's methods to those that earlier routers had for this request's path, and returns them all. */
export function collectAllowed(request: object, methods: readonly string[]): string[] {
  const all = [...new Set([...(allowedByRequest.get(request) ?? []), ...methods])].sort();
  allowedByRequest.set(request, all);
  return all;
}

/** The 405, or 204 to OPTIONS, with the methods of every router that had this request's path, if any did. */
export function respondWithAllowed(request: object, method: string, handler?: unknown): HttpResponse | undefined {
  const methods = allowedByRequest.get(request);
  return methods && wrongMethodResponse(method, methods, handler);
}
