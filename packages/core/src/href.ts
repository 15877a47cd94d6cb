import { advice } from './advice';
import { DEFINITION, type DefinedRoute } from './definition';
import { HrefError } from './errors';
import type { Matcher } from './match/matcher';
import { takings, type Values } from './match/params';
import { decode, refusalOf } from './match/refusal';
import { spell } from './match/spelling';
import { isRepeated, isSlot, type Part, type Slot } from './pattern/syntax';
import { isWord, labelOf, type Member, readValue } from './types/param-type';

/** Decoded text by position; `undefined` for a slot in an absent optional part. */
export type Captures = (string | undefined)[];

const nameOf = ({ name, position }: Slot): string => name ?? `*${position}`;

/** Inherited values count, as a model's getters do, but not those that every object has. */
const valueAt = (values: Values | undefined, name: string): unknown =>
  values && (Object.hasOwn(values, name) || !(name in {})) ? (values[name] ?? undefined) : undefined;

/** The text that reads back as this value, if a member has one. */
export function textOf(members: readonly Member[], value: unknown): string | undefined {
  for (const member of members) {
    let text: string;
    try {
      text = isWord(member) ? member : member.format(value);
    } catch {
      continue; // A custom type was given another member's value, or none of its own.
    }
    if (typeof text !== 'string') continue;
    const back = readValue(members, text);
    if (back === value) return text;
    if (isWord(member) || typeof back !== typeof value) continue;
    // A uuid is the same in either case. Objects are the same if they give the same text.
    if (member.custom ? typeof back === 'object' && member.format(back) === text : member.name === 'uuid') return text;
  }
  return undefined;
}

function format(route: DefinedRoute, name: string, members: readonly Member[], value: unknown): string {
  const text = textOf(members, value);
  if (text !== undefined) return text;
  throw new HrefError(route.name, name, `must be ${labelOf(members)}${advice?.notThis(value) ?? ''}.`);
}

function encode(route: DefinedRoute, name: string, text: string): string {
  if (/\p{Cs}/u.test(text)) throw new HrefError(route.name, name, 'holds a lone surrogate.');
  return encodeURIComponent(text);
}

/** What the winner of a path took, or `null`. */
export function capturesOf(matcher: Matcher, target: string): Captures | null {
  const search = matcher.search(undefined, target, false);
  if (!search.leaf) return null;
  const captures: Captures = [];
  for (const [{ position }, { start, end }] of takings(search)) {
    if (position >= 0) captures[position] = decode(search.path.slice(start, end));
  }
  return [...captures];
}

/** Builds a path from text by position, and proves with the route's own matcher that it matches back. */
export function fillPath(route: DefinedRoute, matcher: Matcher, texts: Readonly<Captures>): string {
  const { parts, slots } = route[DEFINITION].syntax;
  const fail = (slot: Slot | undefined, problem: string): never => {
    throw new HrefError(route.name, slot && nameOf(slot), problem);
  };
  if (texts.length > slots.length) fail(undefined, 'too many values.');
  const hasValue = (part: Part): boolean =>
    part.kind === 'optional' ? part.parts.some(hasValue) : isSlot(part) && texts[part.position] !== undefined;
  const written = (list: readonly Part[]): Part[] =>
    list.flatMap((part) => (part.kind !== 'optional' ? part : hasValue(part) ? written(part.parts) : []));

  let path = '';
  const all = written(parts);
  for (const [index, part] of all.entries()) {
    if (!isSlot(part)) {
      path += part.kind === 'literal' ? spell(part.text) : '/';
      continue;
    }
    const { kind, name, members, position } = part;
    const text = position < 0 ? members[0] : (texts[position] ?? (kind === 'rest' && !name ? '' : undefined));
    if (typeof text !== 'string') return fail(part, name ? 'is missing.' : `has no name.${advice?.tips.unnamed ?? ''}`);
    if (readValue(members, text) === undefined) fail(part, `must be ${labelOf(members)}.`);
    const cause = kind !== 'words' && (text || kind === 'rest' ? refusalOf(text, kind === 'rest') : 'is empty');
    if (cause) fail(part, `${cause}.`);

    if (members.includes(text)) path += spell(text);
    else if (kind !== 'rest') path += encode(route, nameOf(part), text);
    else if (text) path += encode(route, nameOf(part), text).replaceAll('%2F', '/');
    // An empty `**` with no suffix takes its slash with it.
    else if ((all[index + 1]?.kind ?? 'slash') === 'slash') path = path.slice(0, -1);
  }
  path ||= '/';

  if (/\/\.\.?(\/|$)/.test(path)) {
    fail(
      slots.find(({ position }) => /(^|\/)\.?(\/|$)/.test(texts[position] ?? 'x')),
      `gives a dot segment.${advice?.tips.dotSegment ?? ''}`,
    );
  }
  const back = capturesOf(matcher, path);
  const moved = slots.find(({ position }) => (back?.[position] ?? '') !== (texts[position] ?? ''));
  if (moved || !back) fail(moved, 'would not match back to the same value.');
  return path;
}

function searchOf(route: DefinedRoute, query: Values | undefined): string {
  const keys = route[DEFINITION].syntax.query ?? [];
  const pairs: string[] = [];
  const add = (name: string, text: string): number =>
    pairs.push(`${encode(route, name, name)}=${encode(route, name, text)}`.replaceAll('%20', '+'));

  for (const { name, members, mode } of keys) {
    const value = valueAt(query, name);
    if (value === undefined) {
      if (mode === 'required') throw new HrefError(route.name, name, 'is missing.');
      continue;
    }
    if (mode === 'list' && !Array.isArray(value)) throw new HrefError(route.name, name, 'must be an array.');
    for (const item of mode === 'list' ? (value as unknown[]) : [value]) {
      const text = format(route, name, members, item);
      if (!text && !members.some((member) => !isWord(member) && member.name === 'string')) {
        throw new HrefError(route.name, name, 'is empty.');
      }
      add(name, text);
    }
  }
  // Keys that the pattern does not declare go along as text, so that a request's query can be passed on.
  for (const [name, value] of Object.entries(query ?? {})) {
    if (keys.some((key) => key.name === name || `${key.name}[]` === name)) continue;
    for (const item of [value ?? []].flat()) {
      if (typeof item === 'object') throw new HrefError(route.name, name, 'is not declared, and is not text.');
      add(name, String(item));
    }
  }
  return pairs.length ? `?${pairs.join('&')}` : '';
}

/** Builds a URL from values by name. */
export function buildHref(route: DefinedRoute, matcher: Matcher, params?: Values, query?: Values): string {
  const { syntax } = route[DEFINITION];
  const texts = syntax.slots.map(({ name, members, position }) => {
    let value = name && valueAt(params, name);
    if (name && value !== undefined && isRepeated(syntax, name)) {
      const namesakes = syntax.slots.filter((slot) => slot.name === name);
      if (!Array.isArray(value) || value.length > namesakes.length) {
        throw new HrefError(route.name, name, `must be an array of ${namesakes.length}.`);
      }
      value = value[namesakes.findIndex((slot) => slot.position === position)];
    }
    return name && value !== undefined ? format(route, name, members, value) : undefined;
  });
  return fillPath(route, matcher, texts) + searchOf(route, query);
}

/** Gives the URL back, unless it would be a 414. The longest value takes the blame. */
export function checkLength(route: DefinedRoute, url: string, limit: number, values: Values): string {
  if (url.length <= limit) return url;
  const size = (name: string): number => String(values[name]).length;
  const [longest] = Object.keys(values).sort((a, b) => size(b) - size(a));
  throw new HrefError(route.name, longest, `makes the URL longer than ${limit} characters.`);
}
