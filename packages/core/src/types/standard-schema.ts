// The parts of Standard Schema that are used here. Zod, Valibot, ArkType and others implement it.

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type SchemaResult<Issues = object> =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: Issues };

export interface StandardSchema<Issues = object> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Issues> | Promise<SchemaResult<Issues>>;
  };
}

/** ArkType's schemas are functions, so `typeof` does not tell. */
export const isStandardSchema = (value: unknown): value is StandardSchema =>
  typeof Object(value)['~standard']?.validate === 'function';

/** Asks a schema that has passed `isStandardSchema`. */
export const validate = (
  schema: { readonly '~standard': object },
  value: unknown,
): SchemaResult<readonly SchemaIssue[]> | Promise<SchemaResult<readonly SchemaIssue[]>> =>
  (schema as StandardSchema<readonly SchemaIssue[]>)['~standard'].validate(value);

/** Where an issue is, as in `author.email`, or `''` for the whole value. */
export const pathOf = ({ path = [] }: SchemaIssue): string =>
  Array.from(path, (step) => String(typeof step === 'object' && step !== null ? step.key : step)).join('.');
