import { Build } from '../build';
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
  date: string;
}

type Parse = ParamType['parse'];

const whole: Parse = (text) => (Number.isSafeInteger(+text) ? +text + 0 : undefined);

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

const fitsIn64 =
  (wrap: typeof BigInt.asIntN): Parse =>
  (text) => {
    const value = BigInt(text);
    return wrap(64, value) === value ? value : undefined;
  };

const calendarDay: Parse = (text) => (new Date(text).toJSON()?.startsWith(text) ? text : undefined);

/** A type whose text has a shape, and whose value `convert` gives. */
function shaped(reach: RegExp, convert: Parse = String): [Parse, RegExp] {
  const parse: Parse = (text) => {
    reach.lastIndex = 0;
    return reach.test(text) && reach.lastIndex === text.length ? convert(text) : undefined;
  };
  return [parse, reach];
}

/** Most specific first. */
const DEFINITIONS: Record<keyof BuiltInValues, [Parse, RegExp?]> = {
  uuid: shaped(/[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/iy, (text) => text.toLowerCase()),
  date: shaped(/\d{4}-\d\d-\d\d/y, calendarDay),
  uint: Build.Tuned ? [(text) => safeInteger(text, 0), /\d+/y] : shaped(/\d+/y, whole),
  int: Build.Tuned ? [(text) => safeInteger(text, text[0] === '-' ? 1 : 0), /-?\d+/y] : shaped(/-?\d+/y, whole),
  uint64: shaped(/0*\d{1,20}/y, fitsIn64(BigInt.asUintN)),
  int64: shaped(/-?0*\d{1,20}/y, fitsIn64(BigInt.asIntN)),
  float: shaped(/-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy, (text) => (Number.isFinite(+text) ? +text + 0 : undefined)),
  bool: shaped(/true|false|1|0|on|off/iy, (text) => /^(t|1|on)/i.test(text)),
  str: shaped(/[\p{L}\p{M}\p{Nd}]+/uy),
  slug: shaped(/[\w-]+/y),
  string: [String],
};

/** Ranks are even, which leaves room for the bounded type just before. Custom types come first. */
export const BUILT_IN: ReadonlyMap<string, ParamType> = new Map(
  Object.entries(DEFINITIONS).map(([name, [parse, reach]], index) => [
    name,
    { name, label: name, rank: 9000 + 2 * index, parse, format: String, reach },
  ]),
);

export const STRING = BUILT_IN.get('string') as ParamType;
