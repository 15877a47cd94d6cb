// String tools for the type-level parser. Nothing in this folder runs.

type Chars<Text, Found = never> = Text extends `${infer Char}${infer Rest}` ? Chars<Rest, Found | Char> : Found;
type Lower = Chars<'abcdefghijklmnopqrstuvwxyz'>;

export type NameStart = Lower | Uppercase<Lower> | '_';
export type NameChar = NameStart | Chars<'0123456789'>;

/** The text up to the first `Mark`, or all of it. */
export type Before<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${string}`
  ? Head
  : Text;

export type Trim<Text> = Text extends ` ${infer Rest}` ? Trim<Rest> : Text extends `${infer Rest} ` ? Trim<Rest> : Text;

/** `[run, rest]`: the leading characters that are `Allowed`, and what follows them. */
export type Span<Text, Allowed, Run extends string = ''> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Allowed
    ? Span<Rest, Allowed, `${Run}${Char}`>
    : [Run, Text]
  : [Run, ''];

/** Whether the text is a name, where `Extra` are the characters allowed beyond a bare name's. */
export type IsName<Text, Extra> = Text extends `${NameStart}${string}`
  ? Span<Text, NameChar | Extra>[1] extends ''
    ? true
    : false
  : false;

/** An error in a pattern. Its message becomes the compile error. */
export interface Problem<Message extends string = string> {
  problem: Message;
}

/** Flattens an intersection, so that an editor shows plain keys. */
export type Plain<Type> = { [Key in keyof Type]: Type[Key] } & {};
