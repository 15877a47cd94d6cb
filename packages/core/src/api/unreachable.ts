import { isSlot, type Piece, type Segment, type Variant } from '../pattern/syntax';
import { isBareRest } from '../pattern/variants';
import { DEFINITION, type DefinedRoute, differByConstraints } from '../route/definition';
import type { Settings } from '../route/options';
import { computeShape } from '../tree/rank';
import { isWord, type Member, type ParamType, readValue } from '../types/param-type';

// The ranking does not compare bounds or lists of words, so `<n:int(1..100)>` can outrank `<n:int(1..9)>`, which then
// never matches. This finds such routes. It reports only what is certain.

const INTEGER_MINIMUM: Record<string, number> = { uint: 0, uint64: 0, int: -Infinity, int64: -Infinity };

/** For each built-in type, the others that match all of its strings, bounds aside. */
const WIDER_TYPES: Record<string, readonly string[]> = {
  uint: ['int', 'uint64', 'int64', 'float'],
  int: ['int64', 'float'],
  str: ['string'],
  slug: ['string'],
};

function includesType(outer: ParamType, inner: ParamType): boolean {
  if (outer.custom !== inner.custom) return false;
  if (outer.name === 'string' && outer.min === undefined && outer.max === undefined) return true;
  const minimum = (type: ParamType): number | bigint => type.min ?? INTEGER_MINIMUM[type.name] ?? -Infinity;
  // `int(1..9)` also matches what `uint` does. Only `-0` could tell them apart.
  const innerName = inner.name === 'int' && minimum(inner) > 0 ? 'uint' : inner.name;
  const isWider = outer.name === inner.name || outer.name === innerName || WIDER_TYPES[innerName]?.includes(outer.name);
  return Boolean(isWider) && minimum(outer) <= minimum(inner) && (outer.max ?? Infinity) >= (inner.max ?? Infinity);
}

function includesPiece(outer: Piece, inner: Piece | undefined): boolean {
  if (!inner || (inner.kind === 'rest') !== (outer.kind === 'rest')) return false;
  if (!isSlot(outer)) return !isSlot(inner) && outer.text === inner.text;
  const includes = (member: Member): boolean =>
    isWord(member)
      ? outer.members.some((own) => (isWord(own) || !own.custom) && readValue([own], member) !== undefined)
      : outer.members.some((own) => !isWord(own) && includesType(own, member));
  return (isSlot(inner) ? inner.members : [inner.text]).every(includes);
}

const includesSegment = (outer: Segment, inner: Segment | undefined): boolean =>
  outer.length === inner?.length && outer.every((piece, index) => includesPiece(piece, inner[index]));

function shadows(outer: Variant, inner: Variant, { ignoreCase, trailingSlash }: Settings): boolean {
  const isOpen = isBareRest(outer.segments.at(-1));
  const fixed = isOpen ? outer.segments.slice(0, -1) : outer.segments;
  const hasSameEnd =
    outer.segments.length === inner.segments.length && (trailingSlash === 'ignore' || outer.slash === inner.slash);
  return (
    (isOpen ? !outer.slash : hasSameEnd) &&
    fixed.every((segment, index) => includesSegment(segment, inner.segments[index])) &&
    computeShape(outer.segments, ignoreCase) < computeShape(inner.segments, ignoreCase)
  );
}

/** Only bounds, words and unions can be outranked by something wider. */
const isNarrowed = (piece: { kind: string; members?: readonly Member[] }): boolean =>
  piece.kind === 'optional' ||
  (piece.members ?? []).some((member, index) => index > 0 || isWord(member) || member.displayName !== member.name);

/** Warns of each route whose every request goes to another. */
export function warnOfUnreachableRoutes(routes: readonly DefinedRoute[], settings: Settings): void {
  for (const route of routes) {
    const { syntax, methods, warn } = route[DEFINITION];
    if (!syntax.parts.some(isNarrowed)) continue;
    const findWinner = (variant: Variant, method: string): DefinedRoute | undefined =>
      routes.find(
        (other) =>
          other !== route &&
          other[DEFINITION].methods.some((own) => own === method || own === 'ALL') &&
          other[DEFINITION].syntax.variants.some((own) => shadows(own, variant, settings)) &&
          !differByConstraints(other, route, method),
      );
    const winners = syntax.variants.flatMap((variant) => methods.map((method) => findWinner(variant, method)));
    const [winner] = winners;
    if (!winner || winners.includes(undefined)) continue;
    warn(
      `Route "${route.name}" (${route.pattern}) can never match: "${winner.name}" (${winner.pattern}) ranks first, ` +
        'and matches all of its URLs. Make the two patterns match different values.',
    );
  }
}
