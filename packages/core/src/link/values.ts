import { HrefError } from '../errors';
import type { DefinedRoute } from '../route/definition';
import { formatTypes, type Member, writeValue } from '../types/param-type';
import type { Values } from '../values';

/** A value by name. Inherited ones count, as a model's getters do, unless every object has the name. */
export const valueAt = (values: Values | undefined, name: string, inherited: boolean): unknown =>
  values && (!inherited || Object.hasOwn(values, name)) ? (values[name] ?? undefined) : undefined;

/** The text for a value. Throws if none would read back as that value. */
export function format(route: DefinedRoute, name: string, members: readonly Member[], value: unknown): string {
  const text = writeValue(members, value);
  if (text !== undefined) return text;
  const shown = typeof value === 'object' ? '' : ` ${String(value).slice(0, 32)}`;
  throw new HrefError(route.name, name, `must be ${formatTypes(members)}, not the ${typeof value}${shown}.`);
}

/** Whether text is letters, digits, `-` and `_`, which need no escape and are never rejected. */
export function isSimple(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const letter = code | 32;
    if ((letter < 97 || letter > 122) && (code < 48 || code > 57) && code !== 45 && code !== 95) return false;
  }
  return text !== '';
}

export function encode(route: DefinedRoute, name: string, text: string): string {
  try {
    return isSimple(text) ? text : encodeURIComponent(text);
  } catch {
    throw new HrefError(route.name, name, 'holds a lone surrogate.');
  }
}
