import { RouteConflictError } from '../errors';
import { intern, isSlot, type Segment, type Slot, type Syntax, type Variant } from '../pattern/syntax';
import { isOpenEnded, slotsIn, startsRest } from '../pattern/variants';
import { DEFINITION, type DefinedRoute, differByConstraints } from '../route/definition';
import type { Settings } from '../route/options';
import { isWord } from '../types/param-type';
import { encodeLiteral } from '../url/encode';
import type { EarlierVariant, Edge, Leaf, Node } from './node';
import { pack, type Tree } from './pack';
import { computeShape, segmentShape } from './rank';
import { buildSteps, createReader } from './steps';

/** The `.json` of `**path.json`. No escape holds a dot, so a slot ends just before it, with no need of a split. */
const findExtension = ([, second, third]: Segment): string | undefined =>
  second?.kind === 'literal' && second.text[0] === '.' && !third ? second.text : undefined;

/** Builds one tree for all methods, so that a single walk also finds what a 405 allows. */
export function buildTree(routes: readonly DefinedRoute[], { ignoreCase, trailingSlash, overlaps }: Settings): Tree {
  const nodes: Node[] = [];
  const root = newNode('', '');
  const edges = new Map<string | Slot['members'], Edge>();
  const nameLists = new Map<string, readonly string[]>();
  const requiredSlash = (variant: Variant): boolean | undefined =>
    trailingSlash === 'ignore' || isOpenEnded(variant) ? undefined : variant.slash;

  function newNode(incomingEdge: Node['incomingEdge'], path?: string): Node {
    const node = { incomingEdge, path, literals: undefined, dynamicChildren: undefined, leaves: [], packed: 0 };
    nodes.push(node);
    return node;
  }

  function getOrAddChild<IncomingEdge extends Node['incomingEdge']>(
    children: Map<IncomingEdge, Node>,
    incomingEdge: IncomingEdge,
    above?: string,
  ): Node {
    const child =
      children.get(incomingEdge) ?? newNode(incomingEdge, above === undefined ? undefined : `${above}/${incomingEdge}`);
    children.set(incomingEdge, child);
    return child;
  }

  /** The edge for the segment at `index`, or for all from there on if it starts with `**`. */
  function edgeFor(variant: Variant, segment: Segment, index: number): Edge {
    const [first] = segment;
    const tail = startsRest(segment);
    const openEnded = tail && isOpenEnded(variant);
    const isLast = index === variant.segments.length - 1;
    const extension = tail && isLast ? findExtension(segment) : undefined;
    const alone = extension !== undefined || (segment.length === 1 && (!tail || (openEnded && isLast)));
    const slot = alone && isSlot(first) ? first : undefined;
    // Untyped parameters all share one `members` array, so their edge is cached by it.
    const members = tail ? undefined : slot?.members;
    const known = members && edges.get(members);
    if (known) return known;

    const segments = tail ? variant.segments.slice(index) : [segment];
    const shape = tail ? computeShape(segments, ignoreCase) : segmentShape(segment, ignoreCase);
    const unnamed = slotsIn(segments).map(({ kind, name }) => kind === 'rest' && !name);
    const id = tail ? `${shape}\0\0${openEnded}${unnamed}` : shape;
    // A mixed segment starts after its slash, which the walk has seen.
    const steps = slot ? undefined : tail ? buildSteps(segments, ignoreCase) : buildSteps(segments, ignoreCase)?.next;
    const suffix = encodeLiteral(extension ?? '', ignoreCase);
    const edge = edges.get(id) ?? {
      shape,
      id,
      reader: slot && createReader(slot, ignoreCase),
      suffix,
      steps,
      tail,
      openEnded,
    };
    edges.set(id, edge).set(members ?? id, edge);
    return edge;
  }

  /** Adds the nodes for a variant. Returns the last, and the leaves that could conflict with it. */
  function place(variant: Variant): { node: Node; alike: Leaf[] } {
    let node = root;
    let index = 0;
    for (const segment of variant.segments) {
      const first = segment[0];
      if (segment.length === 1 && first.kind === 'literal') {
        node.literals ??= new Map();
        node = getOrAddChild(node.literals, encodeLiteral(first.text, ignoreCase), node.path);
      } else {
        node.dynamicChildren ??= new Map();
        const { dynamicChildren } = node;
        const edge = edgeFor(variant, segment, index);
        node = getOrAddChild(dynamicChildren, edge);
        if (edge.tail) {
          return {
            node,
            alike: [...dynamicChildren].flatMap(([{ shape }, { leaves }]) => (shape === edge.shape ? leaves : [])),
          };
        }
      }
      index++;
    }
    return { node, alike: node.leaves };
  }

  /** `Leaf.names`. Leaves with the same keys share one list. */
  function listParamNames({ slots, variants, parts }: Syntax, variant: Variant): readonly string[] | undefined {
    const isWhole = variants.length === 1 && parts.every(({ kind }) => kind !== 'words');
    const own = isWhole ? slots : slotsIn(variant.segments);
    if (own.some(({ name, members }) => !name || (ignoreCase && members.some(isWord)))) return undefined;
    const names = own.map(({ name = '' }) => name);
    const key = names.join();
    if (isWhole && nameLists.has(key)) return nameLists.get(key);
    // A repeated name returns an array, and an absent key such as `constructor` must be hidden.
    const all = slots.map(({ name = '' }) => name);
    if (all.some((name, index) => name in {} || all.indexOf(name) !== index)) return undefined;
    if (!nameLists.has(key)) nameLists.set(key, names.map(intern));
    return nameLists.get(key);
  }

  function earlierThan({ segments: own }: Variant, earlier: readonly Variant[]): EarlierVariant[] | undefined {
    const found = earlier
      // Variants with different counts of segments cannot both match, unless there is a `**`.
      .filter(({ segments }) => segments.length === own.length || [...segments, ...own].some(startsRest))
      .filter(({ segments }) => computeShape(segments, ignoreCase) > computeShape(own, ignoreCase))
      .map((each) => ({
        steps: buildSteps(each.segments, ignoreCase),
        slash: requiredSlash(each),
        openEnded: isOpenEnded(each),
      }));
    return found.length > 0 ? found : undefined;
  }

  function checkConflict({ route, method, slash }: Leaf, alike: readonly Leaf[]): void {
    for (const other of alike) {
      const common = method === 'ALL' ? other.method : method;
      if (other.route === route || other.slash !== slash || (other.method !== common && other.method !== 'ALL'))
        continue;
      if (overlaps || differByConstraints(other.route, route, common)) continue;
      const problem = `take the same ${common} requests. Merge them, or tell them apart by a literal or a type.`;
      throw new RouteConflictError(other.route, route, problem);
    }
  }

  for (const route of routes) {
    const { name, pattern, handlers } = route;
    const { syntax, methods } = route[DEFINITION];
    const { query, variants } = syntax;
    variants.forEach((variant, index) => {
      const { node, alike } = place(variant);
      const slash = requiredSlash(variant);
      const names = listParamNames(syntax, variant);
      const earlierVariants = index > 0 ? earlierThan(variant, variants.slice(0, index)) : undefined;
      for (const method of methods) {
        const handler = handlers[method];
        const leaf = {
          method,
          next: undefined,
          slash,
          earlierVariants,
          names,
          query,
          name,
          pattern,
          handler,
          route,
          variant,
        };
        checkConflict(leaf, alike);
        node.leaves.push(leaf);
      }
    });
  }
  const escapes = [...edges.values()].some(({ shape }) => shape.includes('%'));
  return pack(nodes, trailingSlash === 'strict', escapes);
}
