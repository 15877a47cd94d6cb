import type { Member, ParamType } from '../types/param-type';

/** Text that matches itself. A slash between segments is a part of its own. */
export interface Literal {
  readonly kind: 'literal' | 'slash';
  readonly text: string;
  /** Where the part starts in the pattern. */
  readonly at: number;
}

/** A part that varies: a parameter or `*`, a list of words, or `**`. */
export interface Slot {
  readonly kind: 'param' | 'words' | 'rest';
  readonly name: string | undefined;
  readonly members: readonly Member[];
  /** Its place in `captures` and `fill`; -1 for a list with no name. */
  readonly position: number;
  readonly at: number;
}

export interface Optional {
  readonly kind: 'optional';
  readonly parts: readonly Part[];
}

export type Piece = Literal | Slot;
export type Part = Piece | Optional;

/** The pieces between two slashes. */
export type Segment = readonly [Piece, ...Piece[]];

export interface QueryKey {
  readonly name: string;
  /** The name with only those escapes that it must have in a query. */
  readonly encoded: string;
  readonly members: readonly Member[];
  readonly mode: 'required' | 'optional' | 'list';
  /** In a list: whether a comma is data, or separates items when read, or in links too. */
  readonly commas: 'data' | 'read' | 'written';
  /** The default, as text: parsed for each request, so that no two share a value. */
  readonly fallback: string | undefined;
  /** The value of a key that is sent with no `=`, as in `?debug`. */
  readonly bare: 'true' | '';
  /** Whether `key=` is a value. Otherwise it counts as not sent. */
  readonly keepsEmpty: boolean;
  /** Whether `Object.prototype` has this name, as with `constructor`. */
  readonly inherited: boolean;
}

/** A pattern with each optional part either present or absent. */
export interface Variant {
  readonly segments: Segment[];
  /** Whether it ends in a slash. The root does. */
  readonly slash: boolean;
}

/** A parsed pattern. Everything after the parser reads this, and never the text. */
export interface Syntax {
  /** The pattern's text without its query. */
  readonly path: string;
  readonly parts: readonly Part[];
  /** In the order they are tried. */
  readonly variants: readonly Variant[];
  /** The captured slots, by position. */
  readonly slots: readonly Slot[];
  readonly query: readonly QueryKey[] | undefined;
}

/** The options of `createParser`, with their defaults filled in. */
export interface ParserConfig {
  readonly types: ReadonlyMap<string, ParamType>;
  readonly greedyStar: boolean;
  readonly warn: (message: string) => void;
}

export const isSlot = (part: Part): part is Slot => 'members' in part;

/** Whether a name is used more than once, and so returns an array. */
export const isRepeated = ({ slots }: Syntax, name: string | undefined): boolean =>
  slots.filter((slot) => slot.name === name).length > 1;

/** Interns the string, so that V8 compares it by pointer. A slice of a pattern is compared by character. */
export const intern = (name: string): string => Object.keys({ [name]: 0 })[0] ?? name;
