import type { ParamType } from './param-type';

type Verdict<Value> = { readonly value: Value; readonly issues?: undefined } | { readonly issues: object };

/** The part of Standard Schema (Zod, Valibot, ArkType) that is used here. */
interface StandardSchema<Value = unknown> {
  readonly '~standard': {
    readonly validate: (text: unknown) => Verdict<Value> | Promise<Verdict<Value>>;
  };
}

interface Converter<Value = unknown> {
  /** The value of decoded text, or `undefined` to refuse it. */
  parse(text: string): Value | undefined;
  format(value: Value): string;
}

type Predicate = (text: string) => boolean;

/** A predicate, a RegExp that covers the whole text, `{ parse, format }`, or a synchronous Standard Schema. */
export type CustomType = Predicate | RegExp | Converter | StandardSchema;

/** The value that a custom type gives. */
export type CustomValue<Type> = Type extends { '~standard': { types?: { output: infer Value } | undefined } }
  ? Exclude<Value, undefined>
  : Type extends { parse(text: string): infer Value }
    ? Exclude<Value, undefined>
    : string;

/** Puts any of the four forms into the shape of a built-in type. */
export function customType(name: string, custom: CustomType, index: number): ParamType {
  const synchronous = <Result>(result: Result | Promise<unknown>): Result => {
    if (!(result instanceof Promise)) return result;
    result.catch(() => {}); // The error below is the report; a rejection must not end the process too.
    throw new TypeError(`Type "${name}" is asynchronous. Matching cannot wait: move that check to a handler.`);
  };

  let parse: ParamType['parse'];
  let format: ParamType['format'] = String;
  // Schemas first: Zod's have a `parse`, and ArkType's are functions.
  if ('~standard' in custom) {
    const schema = custom['~standard'];
    parse = (text) => {
      const verdict = synchronous<Verdict<unknown>>(schema.validate(text));
      return verdict.issues ? undefined : verdict.value;
    };
  } else if (custom instanceof RegExp) {
    const whole = new RegExp(`^(?:${custom.source})$`, custom.flags.replace(/[gmy]/g, ''));
    parse = (text) => (whole.test(text) ? text : undefined);
  } else if ('format' in custom) {
    parse = (text) => synchronous(custom.parse(text));
    format = (value) => custom.format(value);
  } else {
    parse = (text) => (synchronous(custom(text)) ? text : undefined);
  }
  return { name, label: name, rank: 2 + 2 * index, parse, format, custom };
}
