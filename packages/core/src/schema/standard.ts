// The parts of Standard Schema that are used here. Zod, Valibot, ArkType and others implement it.

/** A Standard Schema: one of Zod, Valibot, ArkType or their like. It may be asynchronous. */
export interface AnySchema {
  readonly '~standard': object;
}

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type SchemaResult<Issues = object> =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: Issues };

export type ValidationResult = SchemaResult<readonly SchemaIssue[]>;

export interface StandardSchema<Issues = object> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Issues> | Promise<SchemaResult<Issues>>;
  };
}

/** ArkType's schemas are functions, so `typeof` does not tell. */
export const isStandardSchema = (value: unknown): value is StandardSchema =>
  typeof (value as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';

/** Where an issue is, as in `['author', 'email']`. Valibot wraps each key in an object. */
export const issuePath = ({ path = [] }: SchemaIssue): PropertyKey[] =>
  Array.from(path, (step) => (typeof step === 'object' && step !== null ? step.key : step));

export const vendorOf = (schema: AnySchema): unknown => Reflect.get(schema['~standard'], 'vendor');

export const hasJsonSchema = (schema: AnySchema): boolean => 'jsonSchema' in schema['~standard'];

export const validateStandard = (schema: AnySchema, value: unknown): ValidationResult | Promise<ValidationResult> =>
  (schema as StandardSchema<readonly SchemaIssue[]>)['~standard'].validate(value);

/** Whether the library converts strings to numbers and booleans by itself. Pages ask this too, and do not carry `libraries.ts`. */
export const convertsText = (schema: AnySchema): boolean => vendorOf(schema) === 'yup';
