import { HrefError } from '../errors';
import type { Matcher } from '../match/matcher';
import { listCaptures } from '../match/params';
import { isSlot, type Segment, type Slot, type Syntax } from '../pattern/syntax';
import { DEFINITION, type DefinedRoute, differByConstraints } from '../route/definition';
import { edgeTo, firstDynamicChild, literalChild } from '../tree/pack';
import { segmentShape } from '../tree/rank';
import { decode } from '../url/decode';
import { encodeLiteral } from '../url/encode';
import type { Values } from '../values';
import { nameOf, type RawValues } from './path';

// A link must match back to the same values and the same route. Running the matcher proves that, but is slow, so it is
// skipped where the pattern and the tree already guarantee it.

/** The text of each slot that a path's winner captured, or `null`. */
export function captureRawValues(matcher: Matcher, method: string | undefined, url: string): RawValues | null {
  const search = matcher.search(method, url);
  if (!search.leaf) return null;
  const texts: (string | undefined)[] = [];
  for (const [{ position }, { start, end }] of listCaptures(search)) {
    if (position >= 0) texts[position] = decode(search.path.slice(start, end));
  }
  return [...texts];
}

const isDots = (text: unknown): boolean => text === '.' || text === '..';

const isPlainSegment = ([first, second]: Segment): boolean =>
  !second && (isSlot(first) ? first.kind !== 'rest' && !first.members.some(isDots) : !isDots(first.text));

/** Whether each segment is one literal or one parameter, so that a path can be split in one way only. */
export const isUnambiguous = ({ variants }: Syntax): boolean =>
  variants.length === 1 && variants.every(({ segments }) => segments.every(isPlainSegment));

/** Throws unless a path, once a browser has sent it, returns back the texts that it was written from. */
export function checkMatchesBack(route: DefinedRoute, alone: Matcher, path: string, texts: RawValues): void {
  const { slots } = route[DEFINITION].syntax;
  const fail = (slot: Slot | undefined, problem: string): never => {
    throw new HrefError(route.name, slot && nameOf(slot), problem);
  };
  if (/\/\.\.?(\/|$)/.test(path)) {
    const culprit = slots.find(({ position }) => /(^|\/)\.?(\/|$)/.test(texts[position] ?? 'x'));
    fail(culprit, 'gives a dot segment. A browser would resolve it.');
  }
  const back = captureRawValues(alone, undefined, path);
  const moved = slots.find(({ position }) => (back?.[position] ?? '') !== (texts[position] ?? ''));
  if (moved || !back) fail(moved, 'would not match back to the same value.');
}

/** For each slot, the node at which it is tried, if only a literal there could take a link from the route. */
export function findSlotNodes({ tree, settings }: Matcher, syntax: Syntax): number[] | undefined {
  if (tree.escapes || settings.ignoreCase || !isUnambiguous(syntax)) return undefined;
  const nodes: number[] = [];
  let node = tree.root;
  for (const segment of syntax.variants.flatMap(({ segments }) => segments)) {
    const [piece] = segment;
    if (isSlot(piece)) {
      nodes.push(node);
      node = firstDynamicChild(tree, node);
      if (piece.position < 0 || edgeTo(tree, node).shape !== segmentShape(segment, false)) return undefined;
    } else node = literalChild(tree, node, encodeLiteral(piece.text), 0, piece.text.length);
  }
  return nodes;
}

/** Whether some slot's text is also a literal at its node. */
export function collidesWithLiteral({ tree }: Matcher, nodes: readonly number[], texts: RawValues): boolean {
  let position = 0;
  for (const node of nodes) {
    const text = texts[position++] ?? '';
    if (literalChild(tree, node, text, 0, text.length) !== 0) return true;
  }
  return false;
}

/** Throws if a more specific route would take a URL that was built for this one. */
export function checkWinner(route: DefinedRoute, router: Matcher, url: string, params: Values | undefined): void {
  const { methods, syntax } = route[DEFINITION];
  for (const method of methods) {
    const winner = router.search(method === 'ALL' ? 'GET' : method, url).leaf?.route ?? route;
    if (winner === route || differByConstraints(winner, route, method)) continue;
    const culprit = syntax.slots.find(({ name = '' }) => winner.pattern.includes(String(params?.[name])));
    throw new HrefError(
      route.name,
      (culprit ?? syntax.slots[0])?.name,
      `gives ${url}, which goes to route "${winner.name}".`,
    );
  }
}
