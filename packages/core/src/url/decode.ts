/** By character: the value of a hex digit. Anything else is too large for an escape of ASCII. */
const HEX = new Uint8Array(128).map((_, code) => {
  const digit = Number.parseInt(String.fromCharCode(code), 16);
  return digit >= 0 ? digit : 128;
});

const hexAt = (text: string, at: number): number => HEX[at < text.length ? text.charCodeAt(at) : 0] ?? 128;

/** Decodes once, or returns `undefined` for a broken escape. */
export function decode(raw: string): string | undefined {
  let text = '';
  let from = 0;
  // Most escapes are of ASCII, and for those this loop costs less than a call of `decodeURIComponent`.
  for (let at = raw.indexOf('%'); at >= 0; at = raw.indexOf('%', from)) {
    const code = hexAt(raw, at + 1) * 16 + hexAt(raw, at + 2);
    if (code >= 128) return decodeUtf8(raw);
    text += raw.slice(from, at) + String.fromCharCode(code);
    from = at + 3;
  }
  return text + raw.slice(from);
}

function decodeUtf8(raw: string): string | undefined {
  try {
    return decodeURIComponent(raw);
  } catch {
    return undefined;
  }
}

/** Why a decoded value is unsafe as a parameter, if it is. A named `**` must be `relative`. */
export function findUnsafeReason(text: string | undefined, relative: boolean): string | undefined {
  if (text === undefined) return 'has a broken percent-escape';
  if (text.includes('\0')) return 'holds a NUL';
  if (text === '.' || (text.includes('..') && /(?:^|[/\\])\.\.(?:[/\\]|$)/.test(text))) {
    return 'holds a dot segment ("." or "..")';
  }
  return relative && /^[/\\]/.test(text) ? 'starts with a separator' : undefined;
}

// A piece of plain text needs no decoding, and only its first character can get it rejected.

const NOT_PLAIN = /[%#\0]|\.\./g;

/** Whether a stretch of a path is plain text: it has no escape, no `#`, no NUL and no two dots in a row. */
export function isPlain(path: string, start: number, end: number): boolean {
  NOT_PLAIN.lastIndex = start;
  return !NOT_PLAIN.test(path) || NOT_PLAIN.lastIndex > end;
}

const HASH = 35;
const PERCENT = 37;
const DOT = 46;
const SLASH = 47;

/** Where the plain text at `start` ends within its segment. For so few characters a loop beats the RegExp. */
export function plainEnd(path: string, start: number, end: number): number {
  for (let at = start; at < end; at++) {
    const code = path.charCodeAt(at);
    if (code > SLASH) continue; // As letters and digits are.
    if (code === SLASH || code === PERCENT || code === HASH || code === 0) return at;
    if (code === DOT && path.charCodeAt(at - 1) === DOT) return at;
  }
  return end;
}
