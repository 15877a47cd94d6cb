import { freeName } from '@routype/core/internal/syntax';

const RESERVED = (
  'z contract contracts media require module exports arguments await break case catch class const continue debugger default delete do ' +
  'else enum eval export extends false finally for function if implements import in instanceof interface let new null package private ' +
  'protected public return static super switch this throw true try typeof undefined var void while with yield ' +
  'Array Blob Boolean Date Error Event File Map Number Object Promise Record Request Response Set String Symbol'
).split(' ');

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[A-Za-z\d]+/g) ?? [];

export const pascalCase = (text: string): string =>
  wordsOf(text)
    .map((word) => word.replace(/^./, (first) => first.toUpperCase()))
    .join('');

export const singular = (word: string): string =>
  word
    .replace(/ies$/, 'y')
    .replace(/(ss|x|ch|sh)es$/, '$1')
    .replace(/(?<![sui])s$/, '');

/** The words of a path, without a leading `api` or `v1`. One that a parameter follows names a single thing. */
export function wordsOfPath(pattern: string): string[] {
  const segments = pattern.replace(/[{}]/g, '').split('/').filter(Boolean);
  const isParam = (segment = ''): boolean => /[<*]/.test(segment);
  const words = segments.flatMap((segment, index) =>
    isParam(segment) ? [] : isParam(segments[index + 1]) ? singular(segment) : segment,
  );
  const own = words.slice(
    Math.max(
      0,
      words.findIndex((word) => !/^(api|v\d+)$/.test(word)),
    ),
  );
  return own.length > 0 ? own : [pascalCase(segments.join(' ')) || 'root'];
}

/** Hands out the identifiers of one file. */
export class Names {
  private readonly taken: Set<string> = new Set(RESERVED);

  /** The first of `wanted` that is free, or else the last with a number. */
  take(...wanted: string[]): string {
    const valid = wanted.filter(Boolean).map((name) => name.replace(/^(?=\d)/, '_'));
    const name = valid.find((each) => !this.taken.has(each)) ?? freeName(valid.at(-1) ?? 'Item', this.taken);
    this.taken.add(name);
    return name;
  }

  forPath(pattern: string): string {
    const name = pascalCase(wordsOfPath(pattern).join(' ')).replace(/^./, (first) => first.toLowerCase()) || 'route';
    const param = pascalCase(/[<*](\w+)[^<*]*$/.exec(pattern)?.[1] ?? '');
    return this.take(name, param ? `${name}By${param}` : `${name}Route`);
  }
}
