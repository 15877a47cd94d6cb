import { freeName, isBareRest, isSlot, type Segment, startsRest, type Variant } from '@routype/core/internal/syntax';

// A skeleton is a Fastify URL that takes at least every path that a variant takes. Fastify finds
// the skeleton; the constraint then asks our matcher whether this route is the winner.

export interface Looseness {
  /** Our matcher folds case, and Fastify's does not. */
  readonly letters: boolean;
  /** Our matcher takes either trailing slash, and Fastify's does not. */
  readonly slash: boolean;
  /** Fastify's takes either, so that two skeletons that differ only there would be one. */
  readonly slashIgnored: boolean;
}

/** Text that Fastify's router compares as ours does. */
const SAFE_LITERAL = /^[\w.~@$,=+!'-]+$/;

function segmentOf(segment: Segment, names: Set<string>, { letters }: Looseness): string {
  const [first] = segment;
  if (
    segment.length === 1 &&
    !isSlot(first) &&
    SAFE_LITERAL.test(first.text) &&
    !(letters && /[a-z]/i.test(first.text))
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

/** The skeletons of a variant. The first is the one to document. */
export function skeletonsOf({ segments, slash }: Variant, taken: readonly string[], loose: Looseness): string[] {
  const names = new Set(taken);
  const restAt = segments.findIndex(startsRest);
  const fixed = restAt < 0 ? segments : segments.slice(0, restAt);
  const stem = fixed.map((segment) => `/${segmentOf(segment, names, loose)}`).join('');
  if (restAt >= 0) return segments.slice(restAt).every(isBareRest) ? [`${stem}/*`, stem || '/'] : [`${stem}/*`];
  if (stem === '' || loose.slashIgnored) return [stem || '/'];
  const [own, other] = slash ? [`${stem}/`, stem] : [stem, `${stem}/`];
  return loose.slash ? [own, other] : [own];
}

/** Skeletons that differ only in their names are one node of Fastify's tree. */
export const nodeOf = (skeleton: string, ignoreCase: boolean): string =>
  (ignoreCase ? skeleton.toLowerCase() : skeleton).replace(/:\w+/g, ':');

/** Fastify allows at most 31 routes with the same method and URL shape. This leaves room for native ones. */
const ROUTES_PER_NODE = 24;

/**
 * The skeleton for the route after `count` others on its node. A parameter with a RegExp is a node
 * of its own, so each further batch gets a different RegExp that takes any text.
 */
export function spread(skeleton: string, count: number): string {
  const batch = Math.floor(count / ROUTES_PER_NODE);
  return batch === 0 ? skeleton : skeleton.replace(/:\w+(?!.*:)/, `$&([^]{1,${1_000_000 + batch}})`);
}
