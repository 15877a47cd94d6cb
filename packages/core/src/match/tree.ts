import { DEFINITION, type DefinedRoute } from '../definition';
import { RouteConflictError } from '../errors';
import type { Settings } from '../options';
import { isSlot, type Literal, type Piece, type Slot } from '../pattern/syntax';
import { isBareRest, startsRest, type Variant, variantsOf } from '../pattern/variants';
import { isWord, type ParamType } from '../types/param-type';
import { segmentShape, shapeOf } from './rank';
import { spell } from './spelling';
import { type Step, stepsOf } from './split';

/** One method of one variant of a route. */
export interface Leaf {
  readonly route: DefinedRoute;
  readonly method: string;
  readonly handler: unknown;
  /** Whether the path must end in a slash; `undefined` if either will do. */
  readonly slash: boolean | undefined;
  readonly slots: readonly Slot[];
  /** The slots' names, if `params` is no more than one key for each. */
  readonly names: readonly string[] | undefined;
  /** Variants that the route tries before this one, but that the walk meets later. */
  readonly rivals: readonly Rival[] | undefined;
}

export interface Rival {
  readonly steps: readonly Step[];
  readonly slash: boolean | undefined;
  readonly open: boolean;
}

/** A way on from a node, other than by a literal segment. */
export interface Edge {
  readonly shape: string;
  /** The shape, and what else changes the values: how a `**` ends, and whether it has a name. */
  readonly id: string;
  /** Set if the segment is one slot. Otherwise `steps` are split. */
  readonly slot: Slot | undefined;
  /** Set if that slot has a single type. */
  readonly type: ParamType | undefined;
  readonly steps: readonly Step[] | undefined;
  /** Whether it starts with `**`, and so stands for all the rest of its pattern. */
  readonly tail: boolean;
  /** Whether it ends in a bare `**`, which keeps a trailing slash. */
  readonly open: boolean;
  readonly node: Node;
}

export interface Node {
  /** The literal segment that leads here, if one does. */
  readonly text: string;
  /** The next node in the same bucket of the parent's `literals`. */
  sibling: Node | undefined;
  /** A hash table, indexed by `bucketOf`. */
  literals: (Node | undefined)[] | undefined;
  /** Most specific first. */
  edges: Edge[] | undefined;
  /** GET first and ALL last. */
  leaves: Leaf[] | undefined;
}

/** Hashes a segment by its length and its two ends, which needs no slice of the path. */
export const bucketOf = (text: string, start: number, end: number, size: number): number =>
  (text.charCodeAt(start) * 7 + text.charCodeAt(end - 1) * 3 + (end - start) * 11) & (size - 1);

const newNode = (text = ''): Node => ({
  text,
  sibling: undefined,
  literals: undefined,
  edges: undefined,
  leaves: undefined,
});

const sorted = <Item>(items: Item[] | undefined, added: Item, keyOf: (item: Item) => string): Item[] =>
  items ? items.concat(added).sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b))) : [added];

const slotsOf = (segments: readonly Piece[][]): Slot[] => segments.flat().filter(isSlot);
const isOpen = ({ segments, slash }: Variant): boolean => !slash && isBareRest(segments.at(-1));

/** The names as the engine's own property keys, which it stores by without a lookup. */
function plainNames(slots: Slot[], all: readonly Slot[], fold: boolean): string[] | undefined {
  const keys: Record<string, true> = {};
  for (const { name } of all) {
    if (!name || name in keys) return undefined;
    keys[name] = true;
  }
  if (slots.some(({ name, members }) => !name || (fold && members.some(isWord)))) return undefined;
  const interned = Object.keys(keys);
  return slots.map(({ position }) => interned[position] as string);
}

/** Builds one tree for all methods, so that a single walk also finds what a 405 allows. */
export function buildTree(routes: readonly DefinedRoute[], { fold, trailingSlash }: Settings): Node {
  const root = newNode();
  const literals = new Map<Node, Map<string, Node>>();
  const slashOf = (variant: Variant): boolean | undefined =>
    trailingSlash === 'ignore' || isOpen(variant) ? undefined : variant.slash;

  function literalChild(parent: Node, text: string): Node {
    const children = literals.get(parent) ?? new Map<string, Node>();
    const child = children.get(text) ?? newNode(text);
    literals.set(parent, children.set(text, child));
    return child;
  }

  function edgeFor(parent: Node, segments: Piece[][], open: boolean): Edge {
    const first = segments[0] as Piece[];
    const tail = startsRest(first);
    const shape = tail ? shapeOf(segments, fold) : segmentShape(first, fold);
    const id = tail
      ? `${shape}\0\0${open}${slotsOf(segments).map((slot) => slot.kind === 'rest' && !slot.name)}`
      : shape;
    let edge = parent.edges?.find((other) => other.id === id);
    if (!edge) {
      const slot = tail || first.length > 1 ? undefined : (first[0] as Slot);
      const type = slot?.kind === 'param' && slot.members.length === 1 ? (slot.members[0] as ParamType) : undefined;
      edge = { shape, id, slot, type, steps: slot ? undefined : stepsOf(segments, fold), tail, open, node: newNode() };
      parent.edges = sorted(parent.edges, edge, (item) => item.id);
    }
    return edge;
  }

  /** The node where a variant ends, and the leaves that already have its shape. */
  function place(variant: Variant): [Node, Leaf[]] {
    let node = root;
    for (const [index, segment] of variant.segments.entries()) {
      if (startsRest(segment)) {
        const edge = edgeFor(node, variant.segments.slice(index), isOpen(variant));
        const alike = (node.edges as Edge[]).filter((other) => other.shape === edge.shape);
        return [edge.node, alike.flatMap((other) => other.node.leaves ?? [])];
      }
      const literal = segment.length === 1 && segment[0]?.kind === 'literal';
      node = literal
        ? literalChild(node, spell((segment[0] as Literal).text, fold))
        : edgeFor(node, [segment], false).node;
    }
    return [node, node.leaves ?? []];
  }

  function rivalsOf(variant: Variant, earlier: Variant[]): Rival[] | undefined {
    const rivals = earlier
      .filter(
        ({ segments }) =>
          segments.length === variant.segments.length || [...segments, ...variant.segments].some(startsRest),
      )
      .filter(({ segments }) => shapeOf(segments, fold) > shapeOf(variant.segments, fold))
      .map((rival) => ({ steps: stepsOf(rival.segments, fold), slash: slashOf(rival), open: isOpen(rival) }));
    return rivals.length ? rivals : undefined;
  }

  for (const route of routes) {
    const { syntax, methods } = route[DEFINITION];
    const variants = variantsOf(syntax.parts);
    variants.forEach((variant, index) => {
      const [node, alike] = place(variant);
      const slash = slashOf(variant);
      const slots =
        variants.length > 1 || variant.segments.some((segment) => segment.some((piece) => piece.kind === 'words'))
          ? slotsOf(variant.segments)
          : (syntax.slots as Slot[]);
      const names = plainNames(slots, syntax.slots, fold);
      const rivals = index ? rivalsOf(variant, variants.slice(0, index)) : undefined;
      for (const method of methods) {
        const clash = alike.find(
          (leaf) =>
            leaf.route !== route &&
            leaf.slash === slash &&
            (leaf.method === method || leaf.method === 'ALL' || method === 'ALL'),
        );
        if (clash) {
          const common = method === 'ALL' ? clash.method : method;
          throw new RouteConflictError(
            clash.route,
            route,
            `take the same ${common} requests. Merge them, or tell them apart by a literal or a type.`,
          );
        }
        const leaf = { route, method, handler: route.handlers[method], slash, slots, names, rivals };
        node.leaves = sorted(node.leaves, leaf, (item) =>
          item.method === 'GET' ? '' : item.method === 'ALL' ? '~' : item.method,
        );
      }
    });
  }

  for (const [parent, children] of literals) {
    const size = children.size > 1 ? 4 << Math.log2(children.size) : 1;
    parent.literals = new Array<Node | undefined>(size).fill(undefined);
    for (const [text, child] of children) {
      const bucket = bucketOf(text, 0, text.length, size);
      child.sibling = parent.literals[bucket];
      parent.literals[bucket] = child;
    }
  }
  return root;
}
