import type { Members } from './members';
import type { Before, Fault, IsName, Plain } from './text';

export type Key = [name: string, value: unknown, mode: 'required' | 'optional' | 'defaulted'];

type BadKey = Fault<'Bad query key. Write ?<a>&<b:int=1>&<c?>&<d:int[]>'>;

type Declared<Text extends string, Types, Mode, List> =
  IsName<Before<Text, ':'>, '-' | '.' | '[' | ']'> extends false
    ? BadKey
    : Before<Text, ':'> extends '__proto__'
      ? Fault<'The name __proto__ is taken. Choose another'>
      : (Text extends `${string}:${infer Type}` ? Members<Type, Types> : [string]) extends infer Read
        ? Read extends [infer Value]
          ? [Before<Text, ':'>, List extends true ? Value[] : Value, Mode]
          : Read
        : never;

type ReadKey<Body extends string, Types> = Body extends `${infer Text}=${string}`
  ? Declared<Text, Types, 'defaulted', false>
  : Body extends `${infer Text}?`
    ? Declared<Text, Types, 'optional', false>
    : Body extends `${infer Text}[]`
      ? Declared<Text, Types, 'defaulted', true>
      : Declared<Body, Types, 'required', false>;

/** The keys of `<q>&<page:uint=1>`, as a union that holds any faults too. */
export type Keys<Search, Types, Found = never> = Search extends ''
  ? Found
  : Search extends `<${infer Body}>${infer Rest}`
    ? Rest extends '' | `&<${string}`
      ? Keys<Rest extends `&${infer Next}` ? Next : '', Types, Found | ReadKey<Body, Types>>
      : BadKey
    : BadKey;

/** The keys as an object, in which those of the modes `Loose` may be left out. */
export type KeysToQuery<All, Loose, Each extends Key = Extract<All, Key>> = Plain<
  { [One in Each as One[2] extends Loose ? never : One[0]]: One[1] } & {
    [One in Each as One[2] extends Loose ? One[0] : never]?: One[1];
  }
>;
