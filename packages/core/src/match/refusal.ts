import { Build } from '../build';

/** Decodes a capture once, or gives `undefined` for a broken escape. */
export function decode(raw: string): string | undefined {
  try {
    return Build.Tuned && !raw.includes('%') ? raw : decodeURIComponent(raw);
  } catch {
    return undefined;
  }
}

/** Why no parameter may take this decoded text, if that is so. A named `**` must be `relative`. */
export function refusalOf(text: string | undefined, relative: boolean): string | undefined {
  if (text === undefined) return 'has a broken percent-escape';
  if (text.includes('\0')) return 'holds a NUL';
  if (text === '.' || /(?:^|[/\\])\.\.(?:[/\\]|$)/.test(text)) return 'holds a dot segment ("." or "..")';
  return relative && /^[/\\]/.test(text) ? 'starts with a separator' : undefined;
}
