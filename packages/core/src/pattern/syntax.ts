import type { Problem } from '../advice/mends';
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

export interface QueryKey {
  readonly name: string;
  readonly members: readonly Member[];
  readonly mode: 'required' | 'optional' | 'list';
  /** The default, as text: parsed for each request, so that no two share a value. */
  readonly fallback: string | undefined;
}

/** A pattern with each optional part either present or absent. */
export interface Variant {
  readonly segments: Piece[][];
  /** Whether it ends in a slash. The root does. */
  readonly slash: boolean;
}

/** A parsed pattern. Everything after the parser reads this, and never the text. */
export interface Syntax {
  readonly parts: readonly Part[];
  /** In the order they are tried. */
  readonly variants: readonly Variant[];
  /** The captured slots, by position. */
  readonly slots: readonly Slot[];
  readonly query: readonly QueryKey[] | undefined;
}

/** What a parser knows beyond the grammar. */
export interface Dialect {
  readonly types: ReadonlyMap<string, ParamType>;
  readonly greedyStar: boolean;
}

/** Throws a `PatternError` for a place in the pattern. `listed` says that `text` is one of several members. */
export type Fail = (at: number, problem: Problem, text?: string, listed?: boolean) => never;

export const isSlot = (part: Part): part is Slot => (part as Slot).members !== undefined;

/** Whether a name is used more than once, and so gives an array. */
export const isRepeated = ({ slots }: Syntax, name: string | undefined): boolean =>
  slots.filter((slot) => slot.name === name).length > 1;
