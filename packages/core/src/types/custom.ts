import type { SchemaResult, StandardSchema } from '../schema/standard';
import type { ParamType } from './param-type';

interface Converter<Value = unknown> {
  /** The value of a decoded string, or `undefined` to reject it. */
  parse(text: string): Value | undefined;
  format(value: Value): string;
}

type Predicate = (text: string) => boolean;

/** A predicate, a RegExp that covers the whole text, `{ parse, format }`, or a synchronous Standard Schema. */
export type CustomType = Predicate | RegExp | Converter | StandardSchema;

/** The value that a custom type returns. */
export type CustomValue<Type> = Type extends { '~standard': { types?: { output: infer Value } | undefined } }
  ? Exclude<Value, undefined>
  : Type extends { parse(text: string): infer Value }
    ? Exclude<Value, undefined>
    : string;

type IsString<Input> = unknown extends Input ? true : [Extract<Input, string>] extends [never] ? false : true;

/** For each schema that rejects all text, a message that the compiler shows. Zod 3 does not say if it coerces. */
export type AcceptsStrings<Types> = {
  [Name in keyof Types]: Types[Name] extends { '~standard': { types?: { input: infer Input } | undefined } }
    ? IsString<Input> | (Types[Name] extends { _parse: unknown } ? true : false) extends false
      ? 'A parameter is a string, which this schema rejects. Convert it, as z.coerce.number() does'
      : unknown
    : unknown;
};

/** Zod returns a promise if a transform throws. Its own `safeParse` throws that error as it is. */
function rethrowFrom(schema: object, text: string): void {
  try {
    if ('safeParse' in schema && typeof schema.safeParse === 'function') schema.safeParse(text);
  } catch (error) {
    if (!/synchronous parse/i.test(String(error))) throw error;
  }
}

/** Puts any of the four forms into the shape of a built-in type. */
export function customType(name: string, custom: CustomType, index: number): ParamType {
  const synchronous = <Result>(result: Result | Promise<unknown>, text: string): Result => {
    if (!(result instanceof Promise)) return result;
    result.catch(() => {}); // The error below is the report; a rejection must not end the process too.
    if ('~standard' in custom) rethrowFrom(custom, text);
    throw new TypeError(`Type "${name}" is asynchronous. Matching cannot wait: move that check to a handler.`);
  };

  let parse: ParamType['parse'];
  let format: ParamType['format'] = String;
  // Schemas first: Zod's have a `parse`, and ArkType's are functions.
  if ('~standard' in custom) {
    const schema = custom['~standard'];
    parse = (text) => {
      const result = synchronous<SchemaResult>(schema.validate(text), text);
      return result.issues ? undefined : result.value;
    };
  } else if (custom instanceof RegExp) {
    const whole = new RegExp(`^(?:${custom.source})$`, custom.flags.replace(/[gmy]/g, ''));
    parse = (text) => (whole.test(text) ? text : undefined);
  } else if ('format' in custom) {
    parse = (text) => synchronous(custom.parse(text), text);
    format = (value) => custom.format(value);
  } else {
    parse = (text) => (synchronous(custom(text), text) ? text : undefined);
  }
  return { name, displayName: name, rank: 2 + 2 * index, parse, format, custom };
}
