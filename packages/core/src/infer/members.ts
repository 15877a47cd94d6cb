import type { BuiltInValues } from '../types/built-in';
import type { Before, Problem, Trim } from './text';

type Items<Text> = Text extends `${infer Head}|${infer Rest}`
  ? Items<Head> | Items<Rest>
  : Text extends `${infer Head},${infer Rest}`
    ? Trim<Head> | Items<Rest>
    : Trim<Text>;

type TypeNames<Types> = keyof Types | keyof BuiltInValues;

/** The items that are neither a type nor a quoted word. */
type PlainWords<Item, Types> = Item extends `'${string}'`
  ? never
  : Before<Item & string, '('> extends TypeNames<Types>
    ? never
    : Item;

type Named<Name, Types> = Name extends keyof Types ? Types[Name] : BuiltInValues[Name & keyof BuiltInValues];
type Values<Item, Types> = Item extends `'${infer Word}'` ? Word : Named<Before<Item & string, '('>, Types>;

/** `[value]` for `int(1..9)|'me'` or `css|js`, or an error. */
export type Members<Text extends string, Types> =
  Text extends TypeNames<Types>
    ? [Named<Text, Types>]
    : Listed<Text, Items<Text>, PlainWords<Items<Text>, Types> & string, Types>;

/** Among plain words "datetime" is one too. */
type MayBeWord<Types> = Exclude<'datetime', keyof Types>;

type Listed<Text, All, Words extends string, Types> = [Words] extends [never]
  ? [Values<All, Types>]
  : '' extends Words
    ? Problem<'A type or a word is missing'>
    : Text extends `${string}${'|' | ','}${string}`
      ? [All] extends [Words | MayBeWord<Types>]
        ? [All]
        : Problem<`Unknown type '${Words}'. If you mean words, quote each`>
      : Problem<`Unknown type '${Before<Words, '('>}'. Use string, str, slug, int, uint, int64, uint64, float, bool, uuid, date, datetime, or add it with createParser`>;
