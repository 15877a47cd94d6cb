import type { MaybePromise } from '../values';
import type { Schema, Side } from './json-schema';
import type { AnySchema, ValidationResult } from './standard';

export type Validate = (value: unknown) => MaybePromise<ValidationResult>;

/** What a library reports while it writes a JSON Schema, and what it asks. `convert.ts` has the one implementation. */
export interface Conversion {
  readonly side: Side;
  /** The keywords for a type that JSON Schema lacks: `date`, `bigint`, `file`, `set` or `map`. */
  describe(type: string): Schema | undefined;
  /** The keywords that tie a JSON Schema to the schema object that it came from. */
  mark(source: object, json: Schema): Schema;
  /** The keywords for a value that the user's function gets first, as with `z.preprocess`. */
  readonly preprocessed: Schema;
  /** Reports a RegExp, as `pattern` has no flags. */
  onRegExp(source: string, flags: string): void;
  /** Schema objects that are already converted, each with the `$ref` that may stand for it. */
  readonly converted: ReadonlyMap<object, string>;
}

/**
 * What routype knows of one schema library beyond Standard Schema. Each member is optional, and plain Standard Schema
 * is the default. A new library is a file in this folder, and an entry in `libraries.ts`.
 */
export interface SchemaLibrary<Own extends AnySchema = AnySchema> {
  owns(schema: AnySchema): boolean;
  /** The function returns a promise only if it meets one, and runs an asynchronous check once. */
  validator?(schema: Own): Validate;
  /** For a caller that cannot wait, if `validator` always returns a promise. */
  syncValidator?(schema: Own): Validate;
  /** The same as `validator`, in bounded memory: it stops looking for issues once it has enough. */
  boundedValidator?(schema: Own): Validate | undefined;
  /** Whether every output is plain JSON or a `Date`, so that none needs to be searched for a bigint or a `Set`. */
  outputsOnlyJson?(schema: Own): boolean;
  /** Whether an asynchronous schema accepts a missing value. */
  isMarkedOptional?(schema: Own): boolean;
  /** `write` calls the schema's Standard JSON Schema with these `libraryOptions`. */
  toJsonSchema?(write: (libraryOptions: object) => Schema, conversion: Conversion, schema: Own): Schema;
  /** What to do about a schema that has no JSON Schema. */
  jsonSchemaAdvice?: string;
  /** An object whose keys, at any depth, include the names that the schema declares. */
  definitionOf?(schema: Own): unknown;
}

/** In a list, JSON writes `undefined` as `null`. */
export const withNullItems = ({ items }: Schema): Schema => ({ items: { anyOf: [items, { type: 'null' }] } });
