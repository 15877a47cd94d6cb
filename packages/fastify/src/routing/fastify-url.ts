import { freeName, isBareRest, isSlot, type Segment, startsRest, type Variant } from '@routype/core/internal/syntax';

// Each pattern is registered under a Fastify URL that matches at least the same paths: `/files/<name>.<ext>` becomes
// `/files/:name_ext`. Fastify finds that URL, and our constraint then asks the matcher whether this route is the best match.

export interface Looseness {
  /** Our matcher ignores case, and Fastify's does not. */
  readonly ignoresCase: boolean;
  /** Our matcher accepts either trailing slash, and Fastify's does not. */
  readonly slash: boolean;
  /** Fastify's accepts either, so that two URLs that differ only there would be one. */
  readonly slashIgnored: boolean;
}

/** Text that Fastify's router compares as ours does. */
const SAFE_LITERAL = /^[\w.~@$,=+!'-]+$/;

function toFastifySegment(segment: Segment, names: Set<string>, { ignoresCase }: Looseness): string {
  const [first] = segment;
  if (
    segment.length === 1 &&
    !isSlot(first) &&
    SAFE_LITERAL.test(first.text) &&
    !(ignoresCase && /[a-z]/i.test(first.text))
  ) {
    return first.text;
  }
  const words = segment.map((piece) => (isSlot(piece) ? (piece.name ?? 'part') : piece.text));
  const name = freeName(
    words
      .join('_')
      .replace(/[\W_]+/g, '_')
      .replace(/^_|_$/g, '') || 'part',
    names,
  );
  names.add(name);
  return `:${name}`;
}

/** The Fastify URLs for a variant. The first is the one to document. */
export function toFastifyUrls({ segments, slash }: Variant, taken: readonly string[], loose: Looseness): string[] {
  const names = new Set(taken);
  const restAt = segments.findIndex(startsRest);
  const fixed = restAt < 0 ? segments : segments.slice(0, restAt);
  const stem = fixed.map((segment) => `/${toFastifySegment(segment, names, loose)}`).join('');
  if (restAt >= 0) return segments.slice(restAt).every(isBareRest) ? [`${stem}/*`, stem || '/'] : [`${stem}/*`];
  if (stem === '' || loose.slashIgnored) return [stem || '/'];
  const [own, other] = slash ? [`${stem}/`, stem] : [stem, `${stem}/`];
  return loose.slash ? [own, other] : [own];
}

/** URLs that differ only in their names are one node of Fastify's tree. */
export const urlShape = (fastifyUrl: string, ignoreCase: boolean): string =>
  (ignoreCase ? fastifyUrl.toLowerCase() : fastifyUrl).replace(/:\w+/g, ':');

/** Fastify allows at most 31 routes with the same method and URL shape. This leaves room for the framework's routes. */
const ROUTES_PER_NODE = 24;

/**
 * The URL for the route after `count` others on its node. A parameter with a RegExp is a node
 * of its own, so each further batch gets a different RegExp that matches any text.
 */
export function spreadUrl(fastifyUrl: string, count: number): string {
  const batch = Math.floor(count / ROUTES_PER_NODE);
  return batch === 0 ? fastifyUrl : fastifyUrl.replace(/:\w+(?!.*:)/, `$&([^]{1,${1_000_000 + batch}})`);
}
