import type { MediaKind } from './types';

/** `Text/CSV; charset=utf-8` as `text/csv`. */
export const mediaTypeOf = (contentType: string): string => contentType.replace(/;.*/s, '').trim().toLowerCase();

export const isJsonType = (contentType: string): boolean =>
  contentType === 'application/json' || /^\s*application\/(?:[^\s;/]+\+)?json\s*(?:;|$)/i.test(contentType);

/** Whether a `Content-Type` is the declared type, or lies in its range. */
export function matchesType(declared: string, contentType: string): boolean {
  const [wanted, actual] = [mediaTypeOf(declared), mediaTypeOf(contentType)];
  return wanted.endsWith('/*') ? wanted === '*/*' || actual.startsWith(wanted.slice(0, -1)) : wanted === actual;
}

export const FORM_TYPES: readonly string[] = ['application/x-www-form-urlencoded', 'multipart/form-data'];

export const DEFAULT_TYPES: Record<Exclude<MediaKind, 'oneOf'>, string> = {
  json: 'application/json',
  form: 'application/x-www-form-urlencoded',
  text: 'text/plain',
  binary: 'application/octet-stream',
  events: 'text/event-stream',
};

export const charsetOf = (contentType: string): string | undefined =>
  /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(contentType)?.[1];
