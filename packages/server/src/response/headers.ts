import { splitHeaderList, toHeaderText } from '@routype/core/internal';
import { validateHeaderName, validateHeaderValue } from 'http';
import type { Header } from './types';

export const NO_HEADERS: readonly Header[] = [];

type Entry = readonly [name: string, value: unknown];

/** The entries of an object or a `Headers`, without those that are `undefined`. */
export function listHeaders(headers: unknown): Entry[] {
  if (typeof headers !== 'object' || headers === null) return [];
  const entries = Symbol.iterator in headers ? [...(headers as Iterable<Entry>)] : Object.entries(headers);
  return entries.filter(([, value]) => value !== undefined && value !== null);
}

/** Throws for a line break and the like now, so that no part of a bad response is set. */
export function toHeader([name, value]: Entry): Header {
  const text = Array.isArray(value) ? value.map((item) => toHeaderText(name, item)) : toHeaderText(name, value);
  validateHeaderName(name);
  for (const each of [text].flat()) validateHeaderValue(name, each);
  return [name, text];
}

/** A header's value by its lower-case name. One that is listed several times, as `Set-Cookie` may be, is an array. */
export function findHeader<Value>(
  headers: readonly (readonly [string, Value])[],
  name: string,
): Value | Value[] | undefined {
  const found = headers.filter(([own]) => own.toLowerCase() === name).map(([, value]) => value);
  return found.length > 1 ? found : found[0];
}

export const withHeader = (headers: readonly Header[], name: string, value: string): Header[] => [
  ...headers.filter(([own]) => own.toLowerCase() !== name.toLowerCase()),
  [name, value],
];

/** What Node's response and Fastify's reply have in common, give or take a name. */
export interface HeaderStore {
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
}

/** Sets a response's headers. A cookie or a `Vary: Origin` that middleware has set must survive the handler's. */
export function setHeaders(store: HeaderStore, headers: readonly Header[]): void {
  for (const [name, value] of headers) {
    const lowerName = name.toLowerCase();
    const existing = lowerName === 'set-cookie' || lowerName === 'vary' ? store.getHeader(lowerName) : undefined;
    if (existing === undefined) store.setHeader(name, value);
    else if (lowerName === 'set-cookie') store.setHeader(name, [existing, value].flat().map(String));
    else {
      const fields = new Map(splitHeaderList(`${existing},${value}`).map((field) => [field.toLowerCase(), field]));
      store.setHeader(name, fields.has('*') ? '*' : [...fields.values()].join(', '));
    }
  }
}
