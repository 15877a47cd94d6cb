import type { Issue } from '../match/result';
import { cut, originForm, withSlash } from '../match/target';

const TITLES = { 400: 'Bad Request', 405: 'Method Not Allowed', 414: 'URI Too Long' };

export const PROBLEM_HEADERS = {
  'Content-Type': 'application/problem+json',
  'X-Content-Type-Options': 'nosniff',
} as const;

/** An RFC 9457 body. It quotes the request, so markup is escaped in case anything reads it as HTML. */
export function problemBody(status: keyof typeof TITLES, issues?: readonly Issue[]): string {
  const detail = issues?.length === 1 ? issues[0]?.message : issues && `${issues.length} query keys are at fault.`;
  return JSON.stringify({ type: 'about:blank', title: TITLES[status], status, detail, issues }).replace(
    /[<>&]/g,
    (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`,
  );
}

/**
 * The target to match, from the path as the host parsed it, so that its guards and this router
 * judge the same text. Gives `''`, which is never found, if the URL is not one of HTTP.
 */
export function targetOf(url: string, path: string | null | undefined): string {
  if (path === url) return url;
  return path?.[0] === '/' && originForm(url) !== undefined ? path + cut(url)[1] : '';
}

/** A redirect of the matcher's, applied to the URL that the client sent, which has the mount path. */
export const locationFor = (sent: string, location: string): string => withSlash(sent, cut(location)[0].endsWith('/'));
