import { bounded, type Member, type ParamType } from '../types/param-type';
import type { Fail } from './messages';
import type { ParserConfig } from './syntax';

const BOUNDS = /^\((-?\d+(?:\.\d+)?)?\.\.(-?\d+(?:\.\d+)?)?\)$/;
const PLAIN_WORD = /^[^'"<>{}()[\]=?\\]+$/;
const QUOTED_WORD = /^'[^'<>{}=]+'$/;

const toBound = (text?: string): number | bigint | undefined =>
  text === undefined ? text : /^-?\d{16,}$/.test(text) ? BigInt(text) : Number(text);

function withBounds(type: ParamType, text: string, at: number, fail: Fail): ParamType {
  const [min, max] = (BOUNDS.exec(text) ?? []).slice(1).map(toBound);
  const boundless = !type.custom && /bool|uuid|date/.test(type.name);
  if (boundless || (min ?? max) === undefined || (min ?? -Infinity) > (max ?? Infinity)) fail(at, 'bad bounds');
  return bounded(type, min, max);
}

/** Reads `int(1..9)|'me'` or `css|js`. With no types to look up, every member is a word. */
export function parseMembers(
  text: string,
  start: number,
  types: ParserConfig['types'] | undefined,
  fail: Fail,
): Member[] {
  const items = text.split(/[|,]/).map((item) => item.trim());
  const nameOf = (item: string): string => item.replace(/\(.*/s, '');
  // Among plain words "datetime" is one too, as in `<sort:datetime|name>`.
  const mayBeWord = (item: string): boolean => item === 'datetime' && !types?.get(item)?.custom;
  const isTyped = (item: string): boolean => item[0] === "'" || (!!types?.has(nameOf(item)) && !mayBeWord(item));
  const plainWords = !types || (items.length > 1 && !items.some(isTyped));

  return items.map((item) => {
    const at = start + text.indexOf(item);
    const name = nameOf(item);
    const type = plainWords ? undefined : types?.get(name);
    if (type) return name === item ? type : withBounds(type, item.slice(name.length), at, fail);
    if (QUOTED_WORD.test(item)) return item.slice(1, -1);
    return plainWords && PLAIN_WORD.test(item) ? item : fail(at, 'unknown type', item, items.length > 1);
  });
}
