import { isRecord } from '@routype/core/internal';

export function hasClass(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

/** Parsers leave `{}` where they have parsed nothing, and serverless platforms an empty Buffer. */
export function isBlank(parsed: unknown): boolean {
  if (parsed instanceof Uint8Array) return parsed.length === 0;
  return parsed === undefined || (isRecord(parsed) && !hasClass(parsed) && Object.keys(parsed).length === 0);
}
