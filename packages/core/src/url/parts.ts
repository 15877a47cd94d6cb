import { escapeText } from './encode';

/** A target without its scheme and host, or `undefined` if it is neither a path nor an HTTP URL. */
export function originForm(target: string): string | undefined {
  if (target[0] === '/') return target;
  const origin = /^https?:\/\/[^/\\?#]+(?:\/|(?=[?#]|$))/i.exec(target);
  return origin ? `/${target.slice(origin[0].length)}` : undefined;
}

/** Where the path ends: at the query, at the fragment, or with the target. */
export function pathEnd(target: string): number {
  const mark = target.indexOf('?');
  const hash = target.indexOf('#');
  const end = mark < 0 ? target.length : mark;
  return hash >= 0 && hash < end ? hash : end;
}

/** The path, and the query with its `?`. The fragment is dropped. */
export function splitTarget(target: string): [path: string, search: string] {
  const end = pathEnd(target);
  const hash = target.indexOf('#', end);
  return [target.slice(0, end), target.slice(end, hash < 0 ? target.length : hash)];
}

/** The same target with or without a trailing slash, as a `Location` that cannot leave the origin. */
export function withSlash(target: string, slash: boolean): string {
  const [path, search] = splitTarget(originForm(target) ?? '/');
  const moved = path.replace(/\/?$/, slash ? '/' : '') + search;
  // Browsers read "//host" and "/\host" as another origin, and skip tabs and line breaks on the way.
  return moved.replace(/[^!#-;=?-[\]-~]/gu, escapeText).replace(/^\/\//, '/.//');
}

/** The same target with a trailing slash if it has none, and without if it has one. */
export function withOtherSlash(target: string): string {
  const [path, search] = splitTarget(target);
  return (path.endsWith('/') ? path.slice(0, -1) : `${path}/`) + search;
}

/**
 * The target to match, from the path as the host parsed it, so that its guards and this router judge the same text.
 * Gives `''`, which is never found, if the URL is not one of HTTP.
 */
export function targetOf(url: string, path: string | null | undefined): string {
  if (path === url) return url;
  return path?.[0] === '/' && originForm(url) !== undefined ? path + splitTarget(url)[1] : '';
}
