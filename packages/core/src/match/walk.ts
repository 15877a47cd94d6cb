import { STRING } from '../types/built-in';
import { NOTHING, type Search, type Taken } from './search';
import { type Step, split } from './split';
import { bucketOf, type Edge, type Leaf, type Node } from './tree';

// The hot loop. It is plain and imperative on purpose: it moves over the path by offset, and
// slices out only what a parameter takes. Children are tried most specific first, so the first
// leaf that takes the method is the winner.

const DOT = 46;

/** Walks on from `node`, with `at` on the slash before the next segment. True ends the search. */
export function walk(search: Search, node: Node, at: number, taken: Taken, strict: boolean): boolean {
  const { keys, end } = search;
  const start = at + 1;
  let stop = at;

  if (at === end) {
    if (node.leaves !== undefined && arrive(search, node.leaves, taken, strict)) return true;
  } else {
    stop = keys.indexOf('/', start);
    if (stop < 0 || stop > end) stop = end;
    const { literals } = node;
    if (literals !== undefined && stop > start) {
      let child = literals[bucketOf(keys, start, stop, literals.length)];
      while (child !== undefined && !(child.text.length === stop - start && keys.startsWith(child.text, start))) {
        child = child.sibling;
      }
      if (child !== undefined && walk(search, child, stop, taken, strict)) return true;
    }
  }

  const { edges } = node;
  if (edges === undefined) return false;
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index] as Edge;
    if (edge.tail || stop > start) {
      if (edge.slot === undefined) {
        if (walkSplit(search, edge, at, edge.tail ? end : stop, taken, strict)) return true;
        continue;
      }
      let value: unknown;
      // In a plain path only "." and ".." are refused, and nothing needs decoding.
      if (edge.type !== undefined && search.plain && keys.charCodeAt(start) !== DOT) {
        const text = search.path.slice(start, stop);
        value = edge.type === STRING ? text : edge.type.parse(text);
      } else value = search.read(edge.slot, start, stop);
      if (value !== undefined && walk(search, edge.node, stop, { before: taken, start, end: stop, value }, strict)) {
        return true;
      }
    }
  }
  return false;
}

function walkSplit(search: Search, edge: Edge, at: number, stop: number, before: Taken, strict: boolean): boolean {
  const taken = split(search, edge.steps as Step[], at, edge.open && search.slash ? stop + 1 : stop, before);
  if (taken !== null) return taken !== undefined && walk(search, edge.node, stop, taken, strict);

  // The budget ran out. That matters only if the rest of some route would have matched.
  const others = search.others?.length;
  const reached = walk(search, edge.node, stop, before, strict);
  if (reached || search.others?.length !== others) search.unsettled = true;
  search.leaf = undefined;
  return reached;
}

const fitsSlash = (search: Search, slash: boolean | undefined): boolean =>
  slash === undefined || slash === search.slash;

/** Whether a leaf's variant is the one that its route means for this path. */
function stands(search: Search, leaf: Leaf, strict: boolean): boolean {
  if (strict && !fitsSlash(search, leaf.slash)) return false;
  return !leaf.rivals?.some(
    ({ steps, slash, open }) =>
      (!strict || fitsSlash(search, slash)) &&
      split(search, steps, 0, open && search.slash ? search.end + 1 : search.end, NOTHING) !== undefined,
  );
}

/** The path has matched. Picks the leaf for the method, or notes which methods there are. */
function arrive(search: Search, leaves: readonly Leaf[], taken: Taken, strict: boolean): boolean {
  let { method } = search;
  if (method === 'HEAD' && !leaves.some((leaf) => leaf.method === 'HEAD' && stands(search, leaf, strict)))
    method = 'GET';

  for (let index = 0; index < leaves.length; index++) {
    const leaf = leaves[index] as Leaf;
    if ((leaf.method === method || leaf.method === 'ALL' || method === undefined) && stands(search, leaf, strict)) {
      // A leaf with the other trailing slash is a redirect, unless a later one fits as it is.
      const fits = fitsSlash(search, leaf.slash);
      if (fits || search.leaf === undefined) search.leaf = leaf;
      search.taken = taken;
      if (fits) return true;
    }
  }
  if (search.leaf !== undefined) return true;

  for (const leaf of leaves) {
    if (stands(search, leaf, strict)) {
      search.others ??= [];
      search.others.push(leaf.method);
    }
  }
  return false;
}
