import type { Slot } from '../pattern/syntax';
import { isWord, readValue } from '../types/param-type';
import { decode, refusalOf } from './refusal';
import { foldCase, respell, spell } from './spelling';
import { cut } from './target';
import type { Leaf } from './tree';

/** What one slot took. Each links to the one before, so a dead end leaves nothing to undo. */
export interface Taken {
  readonly before: Taken | undefined;
  readonly start: number;
  readonly end: number;
  readonly value: unknown;
}

export const NOTHING: Taken = { before: undefined, start: 0, end: 0, value: undefined };

/** Characters that need no decoding and no second spelling. */
const PLAIN = /[\w!$&-;=@~]*/y;

/** The state of one lookup. Each has its own, so a custom type may itself call `match`. */
export class Search {
  /** The text that offsets refer to. The query may follow the path in it. */
  readonly path: string;
  /** The same text as literals see it: folded if case is ignored. */
  readonly keys: string;
  /** Where the path ends, before any trailing slash. */
  readonly end: number;
  readonly slash: boolean;
  /** Whether the path is free of escapes and odd characters. */
  readonly plain: boolean;

  leaf: Leaf | undefined = undefined;
  taken: Taken = NOTHING;
  /** The methods of routes that match the path but do not take `method`. */
  others: string[] | undefined = undefined;
  /** Whether some slot refused unsafe text. */
  refused = false;
  /** Whether a split that mattered ran out of budget. */
  unsettled = false;

  constructor(
    /** `undefined` for any method. */
    readonly method: string | undefined,
    target: string,
    readonly fold: boolean,
    /** Lets unsafe text through, to learn whether only that kept a route from matching. */
    readonly lenient: boolean,
  ) {
    PLAIN.lastIndex = 0;
    PLAIN.test(target);
    let end = PLAIN.lastIndex;
    this.plain = end === target.length || target[end] === '?';
    this.path = this.plain ? target : respell(cut(target)[0]);
    if (!this.plain) end = this.path.length;
    this.keys = fold ? foldCase(this.path) : this.path;
    this.slash = this.path.charCodeAt(end - 1) === 47;
    this.end = this.slash ? end - 1 : end;
  }

  /** The value that a slot gives for a stretch of the path, or `undefined`. */
  read(slot: Slot, start: number, end: number): unknown {
    const raw = this.path.slice(start, end);
    const text = decode(raw);
    if (slot.kind !== 'words' && refusalOf(text, slot.kind === 'rest' && !!slot.name)) {
      this.refused = true;
      if (!this.lenient) return undefined;
      // Custom types see only decoded text, so they cannot be asked about a broken escape.
      if (text === undefined && slot.members.some((member) => !isWord(member) && member.custom)) return raw;
    }
    return readValue(slot.members, text ?? raw, (word) => spell(word, this.fold) === this.keys.slice(start, end));
  }
}
