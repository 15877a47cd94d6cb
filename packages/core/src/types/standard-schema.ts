// The parts of Standard Schema that are used here. Zod, Valibot, ArkType and others implement it.

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type Verdict<Issues = object> =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: Issues };

export interface StandardSchema<Issues = object> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict<Issues> | Promise<Verdict<Issues>>;
  };
}

/** What a schema takes. */
export type InputOf<Schema> = Schema extends { '~standard': { types?: { input: infer Value } | undefined } }
  ? Value
  : unknown;

/** What a schema gives. */
export type OutputOf<Schema> = Schema extends { '~standard': { types?: { output: infer Value } | undefined } }
  ? Value
  : unknown;

/** ArkType's schemas are functions, so `typeof` does not tell. */
export const isStandardSchema = (value: unknown): value is StandardSchema =>
  typeof Object(value)['~standard']?.validate === 'function';
