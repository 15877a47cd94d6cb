import { escapeText } from './spelling';

/** A target without its scheme and host, or `undefined` if it is neither a path nor an HTTP URL. */
export function originForm(target: string): string | undefined {
  if (target[0] === '/') return target;
  const origin = /^https?:\/\/[^/\\?#]+(?:\/|(?=[?#]|$))/i.exec(target);
  return origin ? `/${target.slice(origin[0].length)}` : undefined;
}

/** The path, and the query with its `?`. The fragment is dropped. */
export function cut(target: string): [path: string, search: string] {
  const [, path = '', search = ''] = /^([^?#]*)([^#]*)/.exec(target) as RegExpExecArray;
  return [path, search];
}

/** The same target with or without a trailing slash, as a `Location` that cannot leave the origin. */
export function withSlash(target: string, slash: boolean): string {
  const [path, search] = cut(originForm(target) ?? '/');
  const moved = path.replace(/\/?$/, slash ? '/' : '') + search;
  // Browsers read "//host" and "/\host" as another origin, and skip tabs and line breaks on the way.
  return moved.replace(/[^!#-;=?-[\]-~]/gu, escapeText).replace(/^\/\//, '/.//');
}
