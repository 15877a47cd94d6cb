import { advice } from '../advice';
import { Build } from '../build';
import { DEFINITION, type DefinedRoute } from '../definition';
import { RouteConflictError } from '../errors';
import type { Settings } from '../options';
import { isSlot, type Part, type Piece, type Slot, type Variant } from '../pattern/syntax';
import { isBareRest, startsRest } from '../pattern/variants';
import type { ParamType } from '../types/param-type';
import { type Form, formOf } from './forms';
import type { Edge, Leaf, Node, Rival } from './node';
import { pack, type Tree } from './pack';
import { segmentShape, shapeOf } from './rank';
import { spell } from './spelling';
import { stepsOf } from './split';

const slotsOf = (segments: readonly Piece[][]): Slot[] => segments.flat().filter(isSlot);
const isList = ({ kind }: Part): boolean => kind === 'words';
const isOpen = ({ segments, slash }: Variant): boolean => !slash && isBareRest(segments.at(-1));

/** Builds one tree for all methods, so that a single walk also finds what a 405 allows. */
export function buildTree(routes: readonly DefinedRoute[], { fold, trailingSlash }: Settings): Tree {
  const nodes: Node[] = [];
  const root = newNode('', '');
  const edges = new Map<string | Slot['members'], Edge>();
  const forms = new Map<string, Form>();
  const slashOf = (variant: Variant): boolean | undefined =>
    trailingSlash === 'ignore' || isOpen(variant) ? undefined : variant.slash;

  function newNode(way: Node['way'], path?: string): Node {
    const node = { way, path, literals: undefined, varying: undefined, leaves: [], packed: 0 };
    nodes.push(node);
    return node;
  }

  function childOf<Way extends Node['way']>(children: Map<Way, Node>, way: Way, above?: string): Node {
    if (!children.has(way))
      children.set(way, newNode(way, Build.Tuned && above !== undefined ? `${above}/${way}` : undefined));
    return children.get(way) as Node;
  }

  function edgeFor(segments: Piece[][], open: boolean): Edge {
    const first = segments[0] as Piece[];
    const tail = startsRest(first);
    const shape = tail ? shapeOf(segments, fold) : segmentShape(first, fold);
    const id = tail
      ? `${shape}\0\0${open}${slotsOf(segments).map((slot) => slot.kind === 'rest' && !slot.name)}`
      : shape;
    if (!edges.has(id)) {
      const slot = tail || first.length > 1 ? undefined : first.find(isSlot);
      const type =
        Build.Tuned && slot?.kind === 'param' && slot.members.length === 1 ? (slot.members[0] as ParamType) : undefined;
      edges.set(id, { shape, id, slot, type, steps: slot ? undefined : stepsOf(segments, fold), tail, open });
    }
    return edges.get(id) as Edge;
  }

  /** The node where a variant ends, and the leaves that already have its shape. */
  function place(variant: Variant): { node: Node; alike: Leaf[] } {
    const { segments } = variant;
    let node = root;
    for (let index = 0; index < segments.length; index++) {
      const segment = segments[index] as Piece[];
      const only = segment.length === 1 ? segment[0] : undefined;
      if (Build.Tuned && only?.kind === 'literal') {
        node.literals ??= new Map();
        node = childOf(node.literals, spell(only.text, fold), node.path);
        continue;
      }
      node.varying ??= new Map();
      // Most parameters have no type, and all those share their members, which spares working out a shape.
      if (Build.Tuned && only?.kind === 'param') {
        if (!edges.has(only.members)) edges.set(only.members, edgeFor([segment], false));
        node = childOf(node.varying, edges.get(only.members) as Edge);
        continue;
      }
      const tail = startsRest(segment);
      const edge = edgeFor(tail ? segments.slice(index) : [segment], tail && isOpen(variant));
      const { varying } = node;
      node = childOf(varying, edge);
      if (tail) {
        const alike = [...varying].flatMap(([{ shape }, { leaves }]) => (shape === edge.shape ? leaves : []));
        return { node, alike };
      }
    }
    return { node, alike: node.leaves };
  }

  function rivalsOf(variant: Variant, earlier: readonly Variant[]): Rival[] | undefined {
    const rivals = earlier
      // Variants with different counts of segments cannot both match, unless there is a `**`.
      .filter(
        ({ segments }) =>
          !Build.Tuned ||
          segments.length === variant.segments.length ||
          [...segments, ...variant.segments].some(startsRest),
      )
      .filter(({ segments }) => shapeOf(segments, fold) > shapeOf(variant.segments, fold))
      .map((rival) => ({ steps: stepsOf(rival.segments, fold), slash: slashOf(rival), open: isOpen(rival) }));
    return rivals.length ? rivals : undefined;
  }

  for (const route of routes) {
    const { name, pattern, handlers } = route;
    const { syntax, methods } = route[DEFINITION];
    const { query, variants } = syntax;
    variants.forEach((variant, index) => {
      const { node, alike } = place(variant);
      const slash = slashOf(variant);
      const whole = Build.Tuned && variants.length === 1 && !syntax.parts.some(isList);
      const slots = whole ? syntax.slots : slotsOf(variant.segments);
      const form = Build.Tuned ? formOf(forms, slots, syntax.slots, fold) : undefined;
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
            `take the same ${common} requests.${advice?.tips.sameShape ?? ''}`,
          );
        }
        const handler = handlers[method];
        node.leaves.push({ method, next: undefined, slash, rivals, form, query, name, pattern, handler, route, slots });
      }
    });
  }
  return pack(nodes, trailingSlash === 'strict');
}
