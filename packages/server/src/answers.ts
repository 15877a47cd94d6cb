import type { Issue, Outcome } from '@routype/core/internal';
import { splitUrl, withSlash } from '@routype/core/internal';

/** An answer of the router's own, for an adapter to write. */
export interface Answer<Fallback = unknown> {
  /** Absent for `notFound`, which sets its own. */
  readonly status?: number;
  /** Set before a fallback runs, and taken back if it passes the request on. */
  readonly headers?: Readonly<Record<string, string>>;
  /** The user's handler. It gets `issues`, if there are any, as one more argument. */
  readonly fallback?: Fallback;
  readonly issues?: Issue[];
  /** What is sent if there is no fallback. */
  readonly problem?: { readonly headers: Readonly<Record<string, string>>; readonly body: string };
}

export interface Fallbacks<Fallback = unknown> {
  readonly notFound?: Fallback;
  readonly methodNotAllowed?: Fallback | 'next';
  readonly badRequest?: Fallback;
}

const TITLES = {
  400: 'Bad Request',
  405: 'Method Not Allowed',
  413: 'Content Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
};

/** Why a request is refused. */
export interface Refusal {
  readonly status: Exclude<keyof typeof TITLES, 405>;
  readonly issues: Issue[];
}

const PROBLEM_HEADERS = { 'Content-Type': 'application/problem+json', 'X-Content-Type-Options': 'nosniff' };
const PARTS = { path: 'parameters', query: 'query keys', body: 'parts of the body' };

/** An RFC 9457 document. It quotes the request, so markup is escaped in case anything reads it as HTML. */
function problemOf(status: keyof typeof TITLES, issues?: readonly Issue[]): Answer['problem'] {
  const [first, second] = issues ?? [];
  const detail = second ? `${issues?.length} ${PARTS[second.in]} are at fault.` : first?.message;
  const json = JSON.stringify({ type: 'about:blank', title: TITLES[status], status, detail, issues });
  return {
    headers: PROBLEM_HEADERS,
    body: json.replace(/[<>&]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`),
  };
}

export function refusalAnswer<Fallback>(
  { status, issues }: Refusal,
  { badRequest }: Fallbacks<Fallback>,
): Answer<Fallback> {
  return badRequest ? { status, issues, fallback: badRequest } : { status, problem: problemOf(status, issues) };
}

function wrongMethodAnswer<Fallback>(method: string, allow: readonly string[], fallback?: Fallback): Answer<Fallback> {
  const headers = { Allow: allow.join(', ') };
  if (method === 'OPTIONS') return { status: 204, headers };
  return fallback ? { status: 405, headers, fallback } : { status: 405, headers, problem: problemOf(405) };
}

/**
 * The answer to an outcome that no handler serves, or `undefined` if the request goes on to the host. `sent` is the
 * URL as the client sent it, with the mount path.
 */
export function answerTo<Fallback>(
  outcome: Outcome,
  method: string,
  sent: string,
  options: Fallbacks<Fallback>,
): Answer<Fallback> | undefined {
  const { notFound, methodNotAllowed } = options;
  switch (outcome.kind) {
    case 'redirect':
      return { status: 308, headers: { Location: withSlash(sent, splitUrl(outcome.location)[0].endsWith('/')) } };
    case 'bad-request':
      return refusalAnswer(outcome, options);
    case 'method-not-allowed':
      return methodNotAllowed === 'next' ? undefined : wrongMethodAnswer(method, outcome.allow, methodNotAllowed);
    default:
      return notFound ? { fallback: notFound } : undefined;
  }
}

const allowed = new WeakMap<object, string[]>();

/** Adds one router's methods to those that others have noted for a request, and gives them all. */
export function noteAllowed(request: object, methods: readonly string[]): string[] {
  const all = [...new Set([...(allowed.get(request) ?? []), ...methods])].sort();
  allowed.set(request, all);
  return all;
}

/** The 405, or 204 to OPTIONS, with the methods that routers have noted for a request, if any has. */
export function allowedAnswer<Fallback>(
  request: object,
  method: string,
  fallback?: Fallback,
): Answer<Fallback> | undefined {
  const methods = allowed.get(request);
  return methods && wrongMethodAnswer(method, methods, fallback);
}

/** Hosts take a falsy reason for success, and would hang or carry on. */
export const asError = (reason: unknown): Error =>
  (reason as Error | undefined) ||
  new Error(`A handler or a custom type failed with ${String(reason) || 'an empty string'}.`);
