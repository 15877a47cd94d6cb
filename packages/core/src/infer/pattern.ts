import type { Field, FieldsToParams, Scan, Scanned, Segments } from './path';
import type { Keys, KeysToQuery } from './query';
import type { Problem } from './text';

/** Whether a pattern is not known in full at compile time: `string`, or a template with a hole. */
type IsLoose<Pattern extends string> = Empty extends { [Key in Pattern]: true } ? true : false;

/** The custom types of a parser that has none. The compiler drops this alias, so users' declarations never name it. */
export type NoTypes = unknown;

export type Empty = Record<never, never>;

type Read<Pattern extends string, Types> =
  IsLoose<Pattern> extends true
    ? 'loose'
    : Pattern extends `/${infer Path}`
      ? Segments<Path, Types>
      : Pattern extends `{/${string}`
        ? Scan<Pattern, Types>
        : Problem<'A pattern starts with /. Add one'>;

/** The values of a pattern's path parameters. */
export type ParamsOf<Pattern extends string, Types = NoTypes> =
  Read<Pattern, Types> extends Scanned<infer Fields extends Field[]> ? FieldsToParams<Fields> : Record<string, unknown>;

/** The values of a pattern's query keys. Keys of the modes `Loose` may be absent. */
export type QueryOf<Pattern extends string, Types = NoTypes, Loose = 'optional'> =
  Read<Pattern, Types> extends Scanned<unknown, infer Search>
    ? KeysToQuery<Keys<Search, Types>, Loose>
    : Record<string, unknown>;

/** The query, or `undefined` if the pattern declares none. */
export type DeclaredQuery<Pattern extends string, Types> = Pattern extends `${string}?<${string}`
  ? QueryOf<Pattern, Types>
  : undefined;

type Problems<Result, Types> =
  Result extends Scanned<unknown, infer Search>
    ? Extract<Keys<Search, Types>, Problem>['problem']
    : Result extends Problem<infer Message>
      ? Message
      : never;

/** A pattern under a prefix. `/` and the empty pattern stand for the prefix itself. */
export type Join<Prefix extends string, Pattern extends string> = Prefix extends ''
  ? Pattern
  : string extends Prefix | Pattern
    ? string
    : Pattern extends '' | `?<${string}`
      ? `${Prefix}${Pattern}`
      : Pattern extends '/' | `/?<${string}`
        ? `${Prefix}${Pattern extends `/${infer Search}` ? Search : ''}`
        : Pattern extends `/${string}` | `{/${string}`
          ? `${Prefix extends `${infer Stem}/` ? Stem : Prefix}${Pattern}`
          : Pattern;

/** The pattern itself if it is sound. Otherwise a message, which the compiler then shows. */
export type Checked<Prefix extends string, Pattern extends string, Types> = [
  Problems<Read<Join<Prefix, Pattern>, Types>, Types>,
] extends [never]
  ? Pattern
  : `Bad pattern: ${Problems<Read<Join<Prefix, Pattern>, Types>, Types>}`;

type Arguments<Params, Query> = Empty extends Query
  ? Empty extends Params
    ? [params?: Params, query?: Query]
    : [params: Params, query?: Query]
  : [params: Params, query: Query];

/** An object with no keys, where a key must be a compile error. */
type Exact<Values> = [keyof Values] extends [never] ? Record<string, never> : Values;

/** What `href` accepts after the name. */
export type HrefArguments<Pattern extends string, Types> = Arguments<
  Exact<ParamsOf<Pattern, Types>>,
  Exact<QueryOf<Pattern, Types, 'optional' | 'defaulted'>>
>;
