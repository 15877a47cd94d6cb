import { HrefError } from '../errors';
import type { Matcher } from '../match/matcher';
import { isSlot, type Syntax } from '../pattern/syntax';
import { DEFINITION, type DefinedRoute, differByConstraints } from '../route/definition';
import { edgeTo, firstDynamicChild, literalChild } from '../tree/pack';
import { segmentShape } from '../tree/rank';
import { encodeLiteral } from '../url/encode';
import type { Values } from '../values';
import type { RawValues } from './path';
import { isUnambiguous } from './verify';

/** Throws `HrefError` if another route of the router would match a link first. */
export type WinnerCheck = (url: string, texts: RawValues, params: Values | undefined) => void;

/** Runs the matcher only for links whose winner the tree does not already guarantee. */
export function createWinnerCheck(route: DefinedRoute, router: Matcher): WinnerCheck {
  const nodes = findSlotNodes(router, route[DEFINITION].syntax);
  return (url, texts, params) => {
    if (!nodes || collidesWithLiteral(router, nodes, texts)) checkWinner(route, router, url, params);
  };
}

/** For each slot, the node at which it is tried, if only a literal there could take a link from the route. */
function findSlotNodes({ tree, settings }: Matcher, syntax: Syntax): number[] | undefined {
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
function collidesWithLiteral({ tree }: Matcher, nodes: readonly number[], texts: RawValues): boolean {
  let position = 0;
  for (const node of nodes) {
    const text = texts[position++] ?? '';
    if (literalChild(tree, node, text, 0, text.length) !== 0) return true;
  }
  return false;
}

/** Throws if a more specific route would take a URL that was built for this one. */
function checkWinner(route: DefinedRoute, router: Matcher, url: string, params: Values | undefined): void {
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
