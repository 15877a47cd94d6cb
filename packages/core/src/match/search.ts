import { Build } from '../build';
import type { Slot } from '../pattern/syntax';
import { isWord, readValue } from '../types/param-type';
import type { Leaf } from './node';
import { decode, refusalOf } from './refusal';
import { foldCase, respell, spell } from './spelling';
import { cut } from './target';

/** What one slot took. Each links to the one before, so a dead end leaves nothing to undo. */
export interface Taken {
  readonly before: Taken | undefined;
  readonly start: number;
  readonly end: number;
  readonly value: unknown;
}

export const NOTHING: Taken = { before: undefined, start: 0, end: 0, value: undefined };

/** Slashes, and characters that need no decoding and have no second spelling. */
const PLAIN_RUN = /[\w!$&-;=@~]*/y;

const BASE_BUDGET = 24_000;
const BUDGET_PER_CHARACTER = 2;
/** Decoding one throws, which is slow. */
const BROKEN_ESCAPE = 80;

/** The state of one lookup. Each has its own, so a custom type may itself call `match`. */
export interface Search {
  /** `undefined` for any method. */
  readonly method: string | undefined;
  /** The text that offsets refer to. The query may follow the path in it. */
  readonly path: string;
  /** The same text as literals see it: folded if case is ignored. */
  readonly keys: string;
  /** Where the path ends, before any trailing slash. */
  readonly end: number;
  readonly slash: boolean;
  readonly fold: boolean;
  /** Lets unsafe text through, to learn whether only that kept a route from matching. */
  readonly lenient: boolean;
  /**
   * A path is first walked as it was sent, with no pass over it beforehand. If it proves `odd`
   * where that could matter, the walk is dropped, and one of the `respelled` path decides.
   */
  spelling: 'unchecked' | 'plain' | 'odd' | 'respelled';

  /** What splits may still spend. One unit is about what a slow custom type spends on a character. */
  budget: number;

  leaf: Leaf | undefined;
  taken: Taken;
  /** The methods of routes that match the path but do not take `method`. */
  others: string[] | undefined;
  /** Whether some slot refused unsafe text. */
  refused: boolean;
  /** Whether a split that mattered ran out of budget. */
  unsettled: boolean;
}

export function newSearch(
  method: string | undefined,
  target: string,
  fold: boolean,
  lenient: boolean,
  spelling: 'unchecked' | 'respelled',
): Search {
  const path = Build.Tuned && spelling === 'unchecked' ? target : respell(cut(target)[0]);
  const mark = path.indexOf('?');
  const length = mark < 0 ? path.length : mark;
  const slash = path.charCodeAt(length - 1) === 47;
  return {
    method,
    path,
    keys: fold ? foldCase(path) : path,
    end: slash ? length - 1 : length,
    slash,
    fold,
    lenient,
    spelling,
    budget: BASE_BUDGET + BUDGET_PER_CHARACTER * length,
    leaf: undefined,
    taken: NOTHING,
    others: undefined,
    refused: false,
    unsettled: false,
  };
}

/** Whether this walk must give way to one of the respelled path. */
export function needsRespelling(search: Search): boolean {
  if (search.spelling === 'unchecked') {
    PLAIN_RUN.lastIndex = 0;
    PLAIN_RUN.test(search.path);
    search.spelling = PLAIN_RUN.lastIndex < search.end ? 'odd' : 'plain';
  }
  return search.spelling === 'odd';
}

/** Where the segment that holds an offset ends. */
export function segmentEnd({ path, end }: Search, at: number): number {
  const slash = path.indexOf('/', at);
  return slash < 0 ? end : Math.min(slash, end);
}

/** The value that a slot gives for a stretch of the path, or `undefined`. */
export function readSlot(search: Search, slot: Slot, start: number, end: number): unknown {
  const raw = search.path.slice(start, end);
  const text = decode(raw);
  if (text === undefined) search.budget -= BROKEN_ESCAPE;
  if (slot.kind !== 'words' && refusalOf(text, slot.kind === 'rest' && !!slot.name)) {
    search.refused = true;
    if (!search.lenient) return undefined;
    // Custom types see only decoded text, so they cannot be asked about a broken escape.
    if (text === undefined && slot.members.some((member) => !isWord(member) && member.custom)) return raw;
  }
  return readValue(slot.members, text ?? raw, (word) => spell(word, search.fold) === search.keys.slice(start, end));
}
