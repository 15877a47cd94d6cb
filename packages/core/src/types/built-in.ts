import type { ParamType } from './param-type';

/** The values of the built-in types. */
export interface BuiltInValues {
  string: string;
  str: string;
  slug: string;
  int: number;
  uint: number;
  int64: bigint;
  uint64: bigint;
  float: number;
  bool: boolean;
  uuid: string;
  datetime: Date;
  date: string;
}

type Parse = ParamType['parse'];

/** A loop, because ids are the commonest typed parameter and this beats a RegExp and `Number`. */
function safeInteger(text: string, from: number): number | undefined {
  let value = 0;
  for (let at = from; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  if (text.length === from || value > Number.MAX_SAFE_INTEGER) return undefined;
  return from ? 0 - value : value;
}

const same: Parse = (text) => text;

function parseBool(text: string): boolean | undefined {
  if (text === 'true' || text === '1' || text === 'on') return true;
  return text === 'false' || text === '0' || text === 'off' ? false : undefined;
}

const fitsIn64 =
  (wrap: typeof BigInt.asIntN): Parse =>
  (text) => {
    const value = BigInt(text);
    return wrap(64, value) === value ? value : undefined;
  };

const calendarDay: Parse = (text) => (new Date(text).toJSON()?.startsWith(text) ? text : undefined);

const DATETIME = /\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)/iy;

/** `Date` alone would take 30 February for a day in March. It keeps milliseconds, and no more. */
const instant: Parse = (text) =>
  calendarDay(text.slice(0, 10)) &&
  new Date(text.toUpperCase().replace(/\.\d+/, (fraction) => fraction.padEnd(4, '0').slice(0, 4)));

/** A type whose text has a shape, and whose value `convert` returns. */
function shaped(reach: RegExp, convert: Parse = same): [Parse, RegExp] {
  const parse: Parse = (text) => {
    reach.lastIndex = 0;
    return reach.test(text) && reach.lastIndex === text.length ? convert(text) : undefined;
  };
  return [parse, reach];
}

/** Most specific first. */
const DEFINITIONS: Record<Exclude<keyof BuiltInValues, 'string'>, [Parse, RegExp]> = {
  uuid: shaped(/[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/iy, (text) => text.toLowerCase()),
  datetime: shaped(DATETIME, instant),
  date: shaped(/\d{4}-\d\d-\d\d/y, calendarDay),
  uint: [(text) => safeInteger(text, 0), /\d+/y],
  int: [(text) => safeInteger(text, text[0] === '-' ? 1 : 0), /-?\d+/y],
  uint64: shaped(/0*\d{1,20}/y, fitsIn64(BigInt.asUintN)),
  int64: shaped(/-?0*\d{1,20}/y, fitsIn64(BigInt.asIntN)),
  float: shaped(/-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy, (text) => (Number.isFinite(+text) ? +text + 0 : undefined)),
  bool: [(text) => parseBool(text) ?? parseBool(text.toLowerCase()), /true|false|1|0|on|off/iy],
  str: shaped(/[\p{L}\p{M}\p{Nd}]+/uy),
  slug: shaped(/[\w-]+/y),
};

/** Ranks are even, which leaves room for the bounded type just before. Custom types come first. */
function builtIn(name: string, place: number, parse: Parse, reach?: RegExp): ParamType {
  const format = name === 'datetime' ? (value: unknown): string => Date.prototype.toISOString.call(value) : String;
  return { name, displayName: name, rank: 9000 + 2 * place, parse, format, reach };
}

export const STRING: ParamType = builtIn('string', Object.keys(DEFINITIONS).length, same);

export const BUILT_IN: ReadonlyMap<string, ParamType> = new Map(
  Object.entries(DEFINITIONS).map(([name, definition], place) => [name, builtIn(name, place, ...definition)]),
).set('string', STRING);

/** Clients leave the `+` of a zone unescaped, and in a query that reads as a space. */
export const DATETIME_IN_QUERY: ParamType = /* @__PURE__ */ builtIn('datetime', 1, (text) =>
  DEFINITIONS.datetime[0](text.replace(/ (?=\d\d:\d\d$)/, '+')),
);
