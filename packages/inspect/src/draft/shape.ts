// A shape says what kinds of value were seen at one place, and holds none of the values. It is plain JSON.

export type Scalar = 'string' | 'number' | 'boolean' | 'null' | 'file';

export interface Field {
  readonly name: string;
  readonly shape: Shape;
  readonly isOptional: boolean;
  /** The earliest position that it had among its object's keys, by which fields are sorted. */
  readonly place: number;
}

/** What a Fastify route's own JSON Schema says of a value, beyond its type. It never comes from a sample. */
export interface Rules {
  readonly enum?: readonly unknown[];
  readonly isInteger?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly default?: unknown;
}

/** With none of these, nothing was seen, as among the items of an empty list. */
export interface Shape {
  /** Sorted. */
  readonly scalars?: readonly Scalar[];
  /** Set if a list was seen. */
  readonly items?: Shape;
  /** Set if an object was seen. */
  readonly fields?: readonly Field[];
  /** The values under keys that are data, such as ids. */
  readonly rest?: Shape;
  /** Whether anything may stand here, as it was too deep or too large to read. */
  readonly isAny?: true;
  readonly rules?: Rules;
  /** Whether a route's own schema removes the keys that it does not list. */
  readonly isClosed?: true;
}

export const NOTHING: Shape = {};
export const ANY: Shape = { isAny: true };

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
