/** Percent-escapes one character or more. A lone surrogate has no escape, and stays. */
export const escapeText = (text: string): string => (/\p{Cs}/u.test(text) ? text : encodeURIComponent(text));

/** Lower-cases ASCII only, so that offsets hold and no other script can pass for a literal. */
export const toAsciiLowerCase = (text: string): string =>
  /[^\0-~]/.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text.toLowerCase();

/** Percent-encodes a literal or a listed word as a browser does: `café` becomes `caf%C3%A9`. */
export function encodeLiteral(text: string, ignoreCase?: boolean): string {
  const sent = text.replace(/[^\w!$&-.:;=@[\]~]/gu, escapeText);
  return ignoreCase ? toAsciiLowerCase(sent) : sent;
}

/**
 * Rewrites a path in the encoding that `encodeLiteral` uses, where clients differ: hex case, raw non-ASCII,
 * `^` and `|`. Nothing is decoded, so every capture keeps its value and `%61` stays unlike `a`.
 */
export const normalizeEscapes = (path: string): string =>
  path.replace(/%(?:[a-f][\dA-Fa-f]|[\dA-F][a-f])|[^\0-\]_-{}~\p{Cs}]+/gu, (text) =>
    text[0] === '%' ? text.toUpperCase() : encodeURIComponent(text),
  );

/** `text.startsWith(part, at)`. For the few characters of a literal or a key, a loop costs less than that call. */
export function startsWithAt(text: string, part: string, at: number): boolean {
  for (let index = 0; index < part.length; index++) {
    if (text.charCodeAt(at + index) !== part.charCodeAt(index)) return false;
  }
  return true;
}
