import { escapeText } from './encode';

/** A url without its scheme and framework, or `undefined` if it is neither a path nor an HTTP URL. */
export function originForm(url: string): string | undefined {
  if (url[0] === '/') return url;
  const origin = /^https?:\/\/[^/\\?#]+(?:\/|(?=[?#]|$))/i.exec(url);
  return origin ? `/${url.slice(origin[0].length)}` : undefined;
}

/** Where the path ends: at the query, at the fragment, or with the url. */
export function pathEnd(url: string): number {
  const mark = url.indexOf('?');
  const hash = url.indexOf('#');
  const end = mark < 0 ? url.length : mark;
  return hash >= 0 && hash < end ? hash : end;
}

/** The path, and the query with its `?`. The fragment is dropped. */
export function splitUrl(url: string): [path: string, search: string] {
  const end = pathEnd(url);
  const hash = url.indexOf('#', end);
  return [url.slice(0, end), url.slice(end, hash < 0 ? url.length : hash)];
}

/** The same url with or without a trailing slash, as a `Location` that cannot leave the origin. */
export function withSlash(url: string, slash: boolean): string {
  const [path, search] = splitUrl(originForm(url) ?? '/');
  const moved = path.replace(/\/?$/, slash ? '/' : '') + search;
  // Browsers read "//host" and "/\host" as another origin, and skip tabs and line breaks on the way.
  return moved.replace(/[^!#-;=?-[\]-~]/gu, escapeText).replace(/^\/\//, '/.//');
}

/** The same url with a trailing slash if it has none, and without if it has one. */
export function withOtherSlash(url: string): string {
  const [path, search] = splitUrl(url);
  return (path.endsWith('/') ? path.slice(0, -1) : `${path}/`) + search;
}

/** Whether the URL parser of Express and Koa leaves a URL as it is, so that it need not run. */
export const isPlainUrl = (url: string): boolean => /^\/[!"$-~]*$/.test(url);

/**
 * The url to match, from the path as the framework parsed it, so that its guards and this router judge the same text.
 * Returns `''`, which is never found, if the URL is not one of HTTP.
 */
export function urlToMatch(url: string, path: string | null | undefined): string {
  if (path === url) return url;
  return path?.[0] === '/' && originForm(url) !== undefined ? path + splitUrl(url)[1] : '';
}
