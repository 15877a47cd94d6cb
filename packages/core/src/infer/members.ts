import type { BuiltInValues } from '../types/built-in';
import type { Before, Problem, Trim } from './text';

/** Tail recursion, and four at a time, as an enum may have hundreds of words. */
type Split<
  Text,
  Mark extends string,
  Found = never,
> = Text extends `${infer A}${Mark}${infer B}${Mark}${infer C}${Mark}${infer D}${Mark}${infer Rest}`
  ? Split<Rest, Mark, Found | A | B | C | D>
  : Text extends `${infer Head}${Mark}${infer Rest}`
    ? Split<Rest, Mark, Found | Head>
    : Found | Text;

type Items<Text> = Trim<Split<Split<Text, '|'>, ','>>;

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
