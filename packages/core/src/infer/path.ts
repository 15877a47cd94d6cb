import type { Members } from './members';
import type { Before, IsName, NameChar, NameStart, Plain, Problem, Span } from './text';

/** A named slot: its name, its value, and whether it is in an optional part. */
export type Field = [name: string, value: unknown, optional: boolean];

/** A path that has been read: its fields, and the query text that follows. */
export interface Scanned<Fields = Field[], Search = string> {
  fields: Fields;
  search: Search;
}

/** The literal text before the next character that means something. One step for each slot keeps the parser shallow. */
type Lead<Text extends string> = Before<
  Before<Before<Before<Before<Before<Before<Before<Text, '<'>, '{'>, ':'>, '*'>, '?'>, '}'>, '>'>,
  '\\'
>;

/**
 * Reads a path from after its first slash. Most segments are a literal or one slot, and recur all over
 * a table, so the compiler has their result at hand. From the first that is not, `Scan` takes over.
 */
export type Segments<
  Text extends string,
  Types,
  Fields extends Field[] = [],
> = Text extends `${infer Head}/${infer Rest}`
  ? Whole<Head, Types> extends infer More extends Field[]
    ? Segments<Rest, Types, [...Fields, ...More]>
    : Scan<`/${Text}`, Types, Fields>
  : Whole<Text, Types> extends infer More extends Field[]
    ? Scanned<[...Fields, ...More], ''>
    : Scan<`/${Text}`, Types, Fields>;

/** The fields of a segment, if it can be read on its own. */
type Whole<Segment extends string, Types> = Segment extends '' | `${string}\\`
  ? undefined
  : Scan<`/${Segment}`, Types> extends Scanned<infer Fields, ''>
    ? Fields
    : undefined;

/** `Open` has one character for each optional part that is open. `Last` is the kind of part just read. */
export type Scan<Text extends string, Types, Fields extends Field[] = [], Open extends string = '', Last = 'text'> =
  Lead<Text> extends infer Literal extends string
    ? Literal extends `${string}//${string}`
      ? Problem<'Empty segment. Remove one slash'>
      : Text extends `${Literal}${infer Mark}${infer Rest}`
        ? Token<
            Mark,
            Rest,
            Types,
            Fields,
            Open,
            Literal extends '' ? Last : Literal extends `${string}/` ? 'slash' : 'text'
          >
        : End<Fields, Open, ''>
    : never;

type End<Fields, Open, Search> = Open extends '' ? Scanned<Fields, Search> : Problem<'Unclosed {. Add }'>;

type Token<Mark, Rest extends string, Types, Fields extends Field[], Open extends string, Last> = Mark extends '<'
  ? Rest extends `${infer Body}>${infer After}`
    ? Add<Bracket<Body, Types>, After, Types, Fields, Open, Last>
    : Problem<'Unclosed <. Add >'>
  : Mark extends '{'
    ? Rest extends `${infer Body}}${infer After}`
      ? Brace<Body> extends 'slot'
        ? Add<Bracket<Body, Types>, After, Types, Fields, Open, Last>
        : Brace<Body> extends 'list'
          ? Body extends `${string}/${string}`
            ? Problem<'A list holds no slash. Write a route for each path'>
            : Scan<After, Types, Fields, Open>
          : Scan<Rest, Types, Fields, `${Open}{`>
      : Problem<'Unclosed {. Add }'>
    : Mark extends ':'
      ? Bare<Rest> extends [infer Name extends string, infer After extends string]
        ? Name extends ''
          ? Scan<Rest, Types, Fields, Open>
          : [Last, After] extends ['slash', `?${infer Next}`]
            ? Next extends `<${string}`
              ? Add<[Name, string], After, Types, Fields, Open, Last>
              : Add<[Name, string], `}${Next}`, Types, Fields, `${Open}{`, Last>
            : After extends `(${string}`
              ? Problem<'For a RegExp, pass it to createParser and write <name:type>'>
              : Add<[Name, string], After, Types, Fields, Open, Last>
        : never
      : Mark extends '*'
        ? Rest extends `*${infer After}`
          ? Last extends 'slash'
            ? Star<Bare<After>, Types, Fields, Open, Last>
            : Problem<'** must start its segment. Put / before it'>
          : Star<Bare<Rest>, Types, Fields, Open, Last>
        : [Mark, Rest] extends ['\\', `${infer _Escaped}${infer After}`]
          ? Scan<After, Types, Fields, Open>
          : [Mark, Open] extends ['}', `{${infer Outer}`]
            ? Scan<Rest, Types, Fields, Outer, Last>
            : [Mark, Rest] extends ['?', `<${string}`]
              ? End<Fields, Open, Rest>
              : Problem<`Stray ${Mark & string}. An optional part is {/<name>}, a query is ?<key>, and a backslash makes a literal`>;

type Bare<Text> = Text extends `${NameStart}${string}` ? Span<Text, NameChar> : ['', Text];

type Star<Read, Types, Fields extends Field[], Open extends string, Last> = Read extends [
  infer Name,
  infer After extends string,
]
  ? Add<[Name, string], After, Types, Fields, Open, Last>
  : never;

/** What a pair of braces holds. */
type Brace<Body extends string> =
  IsName<Before<Body, ':'>, '-'> extends true
    ? 'slot'
    : Body extends `${string}${'|' | ','}${string}`
      ? Body extends `${string}${'<' | '{' | '\\'}${string}`
        ? 'optional'
        : 'list'
      : Body extends `${'/' | '.' | '-'}${string}`
        ? 'optional'
        : 'slot';

/** `[name, value]` for the text between brackets, or an error. */
type Bracket<Body extends string, Types> =
  IsName<Before<Body, ':'>, '-'> extends false
    ? Problem<`Bad name '${Before<Body, ':'>}'. Start with a letter, and use letters, digits, _ and -`>
    : Body extends `${infer Name}:${infer Type}`
      ? Members<Type, Types> extends [infer Value]
        ? [Name, Value]
        : Members<Type, Types>
      : [Body, string];

type Add<Slot, After extends string, Types, Fields extends Field[], Open extends string, Last> = Slot extends [
  infer Name extends string,
  infer Value,
]
  ? Last extends 'slot'
    ? Problem<'Two parameters touch. Put a literal such as - between them'>
    : Name extends '__proto__'
      ? Problem<'The name __proto__ is taken. Choose another'>
      : Scan<
          After,
          Types,
          Name extends '' ? Fields : [...Fields, [Name, Value, Open extends '' ? false : true]],
          Open,
          'slot'
        >
  : Slot;

type SameName<Fields, Name, Found extends Field[] = []> = Fields extends [infer First extends Field, ...infer Rest]
  ? SameName<Rest, Name, First[0] extends Name ? [...Found, First] : Found>
  : Found;

/** One use of a name returns its value. More give a tuple, or an array if some may be absent. */
type Merged<Uses extends Field[]> = Uses extends [Field]
  ? Uses[0][1]
  : true extends Uses[number][2]
    ? Uses[number][1][]
    : { [Index in keyof Uses]: Uses[Index][1] };

type RequiredNames<Each> = Each extends [infer Name extends string, unknown, false] ? Name : never;

export type FieldsToParams<Fields extends Field[]> = true extends Fields[number][2]
  ? Plain<
      { [Name in RequiredNames<Fields[number]>]: Merged<SameName<Fields, Name>> } & {
        [Name in Exclude<Fields[number][0], RequiredNames<Fields[number]>>]?: Merged<SameName<Fields, Name>>;
      }
    >
  : { [Name in Fields[number][0]]: Merged<SameName<Fields, Name>> } & {};
