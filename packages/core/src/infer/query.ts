import type { Members } from './members';
import type { Before, IsName, Plain, Problem } from './text';

export type Key = [name: string, value: unknown, mode: 'required' | 'optional' | 'defaulted'];

type BadKey = Problem<'Bad query key. Write ?<a>&<b:int=1>&<c?>&<d:int[]>'>;

type Declared<Name, Type, Types, Mode, List> = Name extends '__proto__'
  ? Problem<'The name __proto__ is taken. Choose another'>
  : (Type extends `:${infer Text}` ? Members<Text, Types> : Type extends '' ? [string] : BadKey) extends infer Read
    ? Read extends [infer Value]
      ? [Name, List extends true ? Value[] : Value, Mode]
      : Read
    : never;

/** `Quoted` is the name if that was in quotes, and then `Text` is what follows it. */
type Named<Quoted, Text extends string, Types, Mode, List> = Quoted extends string
  ? Declared<Quoted, Text, Types, Mode, List>
  : Before<Text, ':'> extends infer Name extends string
    ? IsName<
        Name extends `${'$' | '@'}${infer Rest}` ? `_${Rest}` : Name,
        '-' | '.' | '[' | ']' | '$' | '@'
      > extends true
      ? Declared<Name, Text extends `${Name}${infer Type}` ? Type : '', Types, Mode, List>
      : BadKey
    : never;

type ReadKey<Quoted, Body extends string, Types> = Body extends `${infer Text}=${string}`
  ? Named<Quoted, Text, Types, 'defaulted', false>
  : Body extends `${infer Text}?`
    ? Named<Quoted, Text, Types, 'optional', false>
    : Body extends `${infer Text}[]` | `${infer Text}[,]`
      ? Named<Quoted, Text, Types, 'defaulted', true>
      : Named<Quoted, Body, Types, 'required', false>;

/** `[name, rest]`. A quote closes the name only where the rest of a key follows it. */
type Unquoted<Text, Lead extends string = ''> = Text extends `${infer Head}'${infer Rest}`
  ? Rest extends `${':' | '?' | '=' | '>' | '['}${string}`
    ? [`${Lead}${Head}`, Rest]
    : Unquoted<Rest, `${Lead}${Head}'`>
  : ['', ''];

type Opened<Search> = Search extends `<'${infer Text}`
  ? Unquoted<Text>
  : Search extends `<${infer Text}`
    ? [undefined, Text]
    : ['', ''];

/** The keys of `<q>&<page:uint=1>`, as a union that holds any errors too. */
export type Keys<Search, Types, Found = never> = Search extends ''
  ? Found
  : Opened<Search> extends [infer Quoted, `${infer Body}>${infer Rest}`]
    ? [Quoted, Rest] extends ['', string]
      ? BadKey
      : Rest extends '' | `&<${string}`
        ? Keys<Rest extends `&${infer Next}` ? Next : '', Types, Found | ReadKey<Quoted, Body, Types>>
        : BadKey
    : BadKey;

/** The keys as an object, in which those of the modes `Loose` may be left out. */
export type KeysToQuery<All, Loose, Each extends Key = Extract<All, Key>> = Plain<
  { [One in Each as One[2] extends Loose ? never : One[0]]: One[1] } & {
    [One in Each as One[2] extends Loose ? One[0] : never]?: One[1];
  }
>;
