import { STRING } from '../types/built-in';
import { isWord, type Member } from '../types/param-type';
import { parseMembers } from './members';
import { createFail } from './messages';
import { parseQuery } from './query';
import type { ParserConfig, Part, Slot, Syntax } from './syntax';
import { expandVariants } from './variants';

const MAX_LENGTH = 4096;
const MAX_OPTIONAL_PARTS = 6;
const ANY_STRING = [STRING];

/** One token at a time. The groups are listed where the match is taken apart. */
const TOKEN =
  /((?:\\.|:(?![A-Za-z_])|[^\\/:*?<>{}])+)|\/:([A-Za-z_]\w*)\?(?!<)|(:|\*\*?)([A-Za-z_]\w*)?|<([^<>{}]*)>|\{((?![/.-])[^<>{}]*|[^<>{}\\|,]*[|,][^<>{}\\]*)\}|./sy;

const slashAt = (at: number): Part => ({ kind: 'slash', text: '/', at });

/** Turns pattern text into its syntax tree, or throws `PatternError`. */
export function parsePattern(routeName: string, pattern: string, config: ParserConfig): Syntax {
  const source = pattern.normalize();
  const fail = createFail(routeName, source, config);
  if (source.length > MAX_LENGTH) fail(MAX_LENGTH, 'too long');
  if (!/^\{?\//.test(source)) fail(0, 'no leading slash');

  const slots: Slot[] = [];
  let optionalParts = 0;
  let next = 0;

  function slot(kind: Slot['kind'], at: number, name?: string, members: Member[] = ANY_STRING): Slot {
    if (name === '__proto__') fail(at, 'name taken', name);
    const captured = !!name || kind !== 'words';
    const made = { kind, name, members, position: captured ? slots.length : -1, at };
    if (captured) slots.push(made);
    return made;
  }

  function optional(at: number, read: () => Part[]): Part {
    if (++optionalParts > MAX_OPTIONAL_PARTS) fail(at, 'too many optional parts');
    return { kind: 'optional', parts: read() };
  }

  function bracketed(body: string, at: number): Slot {
    const { 1: name, 2: type } = /^([A-Za-z_][\w-]*)(?::(.*))?$/s.exec(body) ?? [];
    if (name && type === undefined) return slot('param', at, name);
    if (!name && (source[at] === '<' || !/[|,]/.test(body))) fail(at + 1, 'bad name', body);
    const members = name
      ? parseMembers(type ?? '', at + name.length + 2, config.types, fail)
      : parseMembers(body, at + 1, undefined, fail);
    if (body.includes('/')) fail(at, 'slash in a list');
    return slot(members.every(isWord) ? 'words' : 'param', at, name, members);
  }

  /** Reads up to the query, or to the brace that closes the one at `opened`. */
  function readParts(opened?: number): Part[] {
    const parts: Part[] = [];
    while (next < source.length && !source.startsWith('?<', next)) {
      const at = next;
      if (source[at] === '/' && source[at + 1] !== ':') {
        parts.push(slashAt(next++));
        continue;
      }
      TOKEN.lastIndex = at;
      const found = TOKEN.exec(source) ?? fail(at, 'stray');
      const { 0: token, 1: literal, 2: optionalName, 3: sigil, 4: name } = found;
      const body = found[5] ?? found[6];
      next += token.length;

      if (token === '/') parts.push(slashAt(at));
      else if (literal) parts.push({ kind: 'literal', text: literal.replace(/\\(.)/gs, '$1'), at });
      else if (body !== undefined) parts.push(bracketed(body, at));
      else if (optionalName) parts.push(optional(at, () => [slashAt(at), slot('param', at + 1, optionalName)]));
      else if (sigil) {
        if (sigil === ':' && source[next] === '(') fail(next, 'stray', '(');
        parts.push(slot(sigil === '**' || (sigil === '*' && config.greedyStar) ? 'rest' : 'param', at, name));
      } else if (token === '{' && /[/.-]/.test(source.charAt(next))) parts.push(optional(at, () => readParts(at)));
      else if (token === '}' && opened !== undefined) return parts;
      else fail(at, token === '<' || token === '{' ? 'unclosed' : 'stray', token);
    }
    return opened === undefined ? parts : fail(opened, 'unclosed', '{');
  }

  const parts = readParts();
  const variants = expandVariants(parts, fail);
  const query = next < source.length ? parseQuery(source, next, config, fail) : undefined;
  return { path: source.slice(0, next), parts, variants, slots, query };
}
