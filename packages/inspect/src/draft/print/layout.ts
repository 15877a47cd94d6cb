// Lays source out as a formatter would: on one line if it fits, and otherwise one item to a line.

export interface List {
  readonly open: string;
  readonly items: readonly Code[];
  readonly close: string;
  readonly isAlwaysBroken?: boolean;
}

/** A comment for the end of the line that it is on. */
export interface Comment {
  readonly comment: string;
}

export type Code = string | List | Comment | readonly Code[];

const WIDTH = 100;

/** A string literal. Whatever came from traffic goes through here or `keyOf`, so it cannot become code. */
export const quote = (text: string): string =>
  `'${text.replace(/['\\]/g, '\\$&').replace(/[\p{C}\u2028\u2029]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`)}'`;

export const keyOf = (name: string): string =>
  name === '__proto__' ? `[${quote(name)}]` : /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);

export const object = (items: readonly Code[], isAlwaysBroken = false): List => ({
  open: '{',
  items,
  close: '}',
  isAlwaysBroken,
});

export const list = (open: string, items: readonly Code[], close: string): List => ({ open, items, close });

const isSequence = (code: Code): code is readonly Code[] => Array.isArray(code);

/** `undefined` if it cannot be on one line. */
function flat(code: Code): string | undefined {
  if (typeof code === 'string') return code;
  if (!isSequence(code) && ('comment' in code || code.isAlwaysBroken)) return undefined;
  const texts = (isSequence(code) ? code : code.items).map(flat);
  if (texts.includes(undefined)) return undefined;
  if (isSequence(code)) return texts.join('');
  const pad = code.open === '{' && texts.length > 0 ? ' ' : '';
  return code.open + pad + texts.join(', ') + pad + code.close;
}

export function layOut(code: Code, indent = ''): string {
  const whole = flat(code);
  if (whole !== undefined && indent.length + whole.length <= WIDTH) return whole;
  const comments: string[] = [];
  function write(part: Code): string {
    if (typeof part === 'string') return part;
    if (isSequence(part)) return part.map(write).join('');
    if ('comment' in part) {
      comments.push(part.comment);
      return '';
    }
    if (part.items.length === 0) return part.open + part.close;
    const lines = part.items.map((item) => `${indent}  ${layOut([item, ','], `${indent}  `)}\n`);
    return `${part.open}\n${lines.join('')}${indent}${part.close}`;
  }
  const text = write(code);
  return comments.length > 0 ? `${text} // ${[...new Set(comments)].join(' ')}` : text;
}
