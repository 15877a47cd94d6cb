import { isRecord, splitUrl, type Values } from '@routype/core/internal';
import { isSame, ownValue, snapshot } from '../edits/snapshot';
import { RequestError } from '../errors';
import type { RouteMatch } from '../match';
import { type Field, toFields } from './text/fields';
import { parseUrlEncoded } from './text/url-encoded';

// A query schema reads the URL itself, whatever parser the app has. Middleware edits the framework's query object and
// not the URL, so each key that it has edited replaces what was sent for that key.

export const readQueryFields = (url: string): Field[] => parseUrlEncoded(Buffer.from(splitUrl(url)[1].slice(1)));

/** The fields' errors are worded for a body. A query has no size of its own to exceed, so each is a 400. */
export const asQueryError = (error: unknown): unknown =>
  error instanceof RequestError
    ? new RequestError(
        400,
        error.issues.map((issue) => ({ ...issue, in: 'query' })),
        [],
        error.refusal,
      )
    : error;

/** Whether a query has just these fields, flat. If so, as nearly always, nothing has edited it. */
const isAsSent = (query: Values, fields: readonly Field[]): boolean =>
  Object.keys(query).length === fields.length && fields.every(([name, value]) => query[name] === value);

/** `unedited` has each form that the query may have had before. An edit differs from them all. */
function withEdits(fields: readonly Field[], query: Values, unedited: readonly unknown[]): readonly Field[] {
  const names = new Set([query, ...unedited].flatMap((each) => Object.keys(each ?? {})));
  const edited = [...names].filter((name) =>
    unedited.every((each) => !isSame(ownValue(each, name), ownValue(query, name))),
  );
  // A parser that nests `filter[year]` shows it under `filter`. One that does not shows it under its whole name.
  const isEdited = ([own]: Field): boolean =>
    edited.some(
      (name) => own === name || (own.startsWith(`${name}[`) && (!names.has(own) || Object.hasOwn(query, name))),
    );
  return [
    ...fields.filter((field) => !isEdited(field)),
    ...edited.flatMap((name) => toFields(ownValue(query, name), name)),
  ];
}

/** The fields of a request's query, with middleware's edits. `undefined` if they have been validated, and are the same since. */
export function currentQueryFields(match: RouteMatch): readonly Field[] | undefined {
  const { endpoint, request, url, queryState: before } = match;
  const shown = endpoint.adapter.query(request);
  const query = isRecord(shown) ? shown : {};
  if (before?.isValid && isSame(query, before.shown)) return undefined;
  const sent = before?.fields ?? readQueryFields(url);
  const isUnedited = !before && isAsSent(query, sent);
  const fields = isUnedited ? sent : withEdits(sent, query, before ? [before.shown] : match.parseQueryAgain(request));
  match.queryState = { fields, shown: snapshot(query), isValid: false };
  return fields;
}

/** Makes a schema's output the request's `query`. */
export function showQuery(match: RouteMatch, output: Values): void {
  const { endpoint, request, typedRoute, queryState } = match;
  typedRoute.query = output;
  endpoint.adapter.setQuery(request, output, match);
  match.queryState = { fields: queryState?.fields ?? [], shown: snapshot(output), isValid: true };
}
