/** One definition of a parameter type serves matching, links and OpenAPI. */
export interface ParamType {
  readonly name: string;
  /** The name with its bounds, as messages show it. */
  readonly displayName: string;
  /** Sorts the more specific type first. */
  readonly rank: number;
  /** The value of a decoded string, or `undefined` if the text is not of this type. */
  readonly parse: (text: string) => unknown;
  readonly format: (value: unknown) => string;
  /** A sticky RegExp for the longest string that could match. It limits the attempts when a segment is split. */
  readonly reach?: RegExp;
  /** What the user returned, for a custom type. */
  readonly custom?: object;
  readonly min?: number | bigint;
  readonly max?: number | bigint;
}

/** A type, or a listed word. */
export type Member = ParamType | string;

export const isWord = (member: Member): member is string => typeof member === 'string';

/** Members as a pattern writes them: `int|'me'`. */
export const formatTypes = (members: readonly Member[]): string =>
  members.map((member) => (isWord(member) ? `'${member}'` : member.displayName)).join('|');

/** Parses a string with the first alternative that accepts it. Returns `undefined` if none does. */
export function readValue(members: readonly Member[], text: string): unknown {
  for (const member of members) {
    if (!isWord(member)) {
      const value = member.parse(text);
      if (value !== undefined) return value;
    } else if (member === text) return member;
  }
  return undefined;
}

/** Narrows a type: by value for numbers, by length in code points for text. */
export function bounded(type: ParamType, min?: number | bigint, max?: number | bigint): ParamType {
  return {
    ...type,
    min,
    max,
    displayName: `${type.name}(${min ?? ''}..${max ?? ''})`,
    rank: type.rank - 1,
    parse(text: string): unknown {
      const value = type.parse(text);
      const size = typeof value === 'string' ? [...value].length : typeof value === 'bigint' ? value : Number(value);
      return size >= (min ?? -Infinity) && size <= (max ?? Infinity) ? value : undefined;
    },
  };
}

/** Formats a value as a string that parses back to it. Returns `undefined` if there is none. */
export function writeValue(members: readonly Member[], value: unknown): string | undefined {
  for (const member of members) {
    let text: string;
    try {
      text = isWord(member) ? member : member.format(value);
    } catch {
      continue; // A type was given another member's value, or none of its own.
    }
    if (typeof text !== 'string') continue;
    const back = readValue(members, text);
    if (back === value) return text;
    if (isWord(member) || typeof back !== typeof value) continue;
    // Objects are the same if they give the same text. A uuid is the same in either case.
    if (typeof back === 'object' ? member.format(back) === text : member.name === 'uuid' && !member.custom) return text;
  }
  return undefined;
}
