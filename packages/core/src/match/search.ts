import type { Leaf } from '../tree/node';
import type { Reader } from '../tree/steps';
import { STRING } from '../types/built-in';
import { decode, findUnsafeReason } from '../url/decode';
import { startsWithAt, toAsciiLowerCase } from '../url/encode';

/** One captured value. Captures are a linked list, so backtracking has nothing to undo. */
export interface Capture {
  readonly before: Capture | undefined;
  readonly start: number;
  readonly end: number;
  readonly value: unknown;
}

const BASE_BUDGET = 24_000;
const BUDGET_PER_CHARACTER = 2;
/** Decoding a broken escape throws, which is slow. */
const BROKEN_ESCAPE_COST = 80;

const DOT = 46;
const SLASH = 47;
const BACKSLASH = 92;

/** The state of one lookup. Each has its own, so a custom type may itself call `match`. */
export interface Search {
  /** `undefined` for any method. */
  readonly method: string | undefined;
  /** The text that offsets refer to. The query may follow the path in it. */
  readonly path: string;
  /** The same text as literals see it: lower-cased if case is ignored. */
  readonly keys: string;
  /** Where the path ends, before any trailing slash. */
  readonly end: number;
  readonly slash: boolean;
  /** Allows unsafe text such as `..`, to tell a 400 from a 404. */
  readonly lenient: boolean;
  /** The work that splits may still do, which bounds the time for a hostile URL. One unit is about one character. */
  budget: number;

  leaf: Leaf | undefined;
  /** The matched route's last capture. */
  captures: Capture | undefined;
  /** The methods of routes that match the path but do not take `method`. */
  otherMethods: string[] | undefined;
  /** Whether no captured value needed decoding. */
  plain: boolean;
  /** Whether some slot rejected unsafe text. */
  sawUnsafeText: boolean;
  /** Whether the budget ran out before a route was ruled in or out. The response is then a 414. */
  budgetExceeded: boolean;
}

/** Starts a search of the first `length` characters of `path`. */
export function newSearch(
  method: string | undefined,
  path: string,
  length: number,
  ignoreCase: boolean,
  lenient: boolean,
): Search {
  const slash = length > 0 && path.charCodeAt(length - 1) === SLASH;
  return {
    method,
    path,
    keys: ignoreCase ? toAsciiLowerCase(path) : path,
    end: slash ? length - 1 : length,
    slash,
    lenient,
    budget: BASE_BUDGET + BUDGET_PER_CHARACTER * length,
    leaf: undefined,
    captures: undefined,
    otherMethods: undefined,
    plain: true,
    sawUnsafeText: false,
    budgetExceeded: false,
  };
}

/** Where the segment that holds an offset ends. */
export function segmentEnd({ path, end }: Search, at: number): number {
  const slash = path.indexOf('/', at);
  return slash < 0 || slash > end ? end : slash;
}

/** Parses part of the path as a parameter. Returns `undefined` if it does not match. */
export function readSlot(search: Search, reader: Reader, start: number, end: number, plain: boolean): unknown {
  const raw = search.path.slice(start, end);
  // Plain text can be rejected only if it starts with a dot or a separator.
  const first = plain && start < end ? search.path.charCodeAt(start) : DOT;
  if (first === DOT || first === SLASH || first === BACKSLASH) return readUnsafe(search, reader, raw, start);
  const { type } = reader;
  return type === STRING ? raw : type !== undefined ? type.parse(raw) : choose(search, reader, raw, start, end);
}

function readUnsafe(search: Search, reader: Reader, raw: string, start: number): unknown {
  search.plain = false;
  const text = decode(raw);
  if (text === undefined) search.budget -= BROKEN_ESCAPE_COST;
  if (reader.kind !== 'words' && findUnsafeReason(text, reader.relative)) {
    search.sawUnsafeText = true;
    if (!search.lenient) return undefined;
    // Custom types see only decoded strings, so they cannot be asked about a broken escape.
    if (text === undefined && reader.custom) return raw;
  }
  return choose(search, reader, text ?? raw, start, start + raw.length);
}

/** Types read the decoded string. A listed word, like a literal, is compared as it was sent. */
function choose({ keys }: Search, { choices }: Reader, text: string, start: number, end: number): unknown {
  for (const { type, word, encoded } of choices) {
    if (type !== undefined) {
      const value = type.parse(text);
      if (value !== undefined) return value;
    } else if (encoded.length === end - start && startsWithAt(keys, encoded, start)) return word;
  }
  return undefined;
}
