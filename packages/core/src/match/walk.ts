import { Build } from '../build';
import { STRING } from '../types/built-in';
import { arrive } from './arrive';
import type { Edge } from './node';
import { Cell, EdgeCell, Fork, LiteralCell, type Tree } from './pack';
import { needsRespelling, readSlot, type Search, segmentEnd, type Taken } from './search';
import { type Step, split } from './split';

// The hot loop. It is plain and imperative on purpose: it moves over the path by offset, and
// slices out only what a parameter takes. Children are tried most specific first, so the first
// leaf that takes the method is the winner.

const DOT = 46;
const SLASH = 47;
const ANY_TEXT = STRING;

/** By code: 1 for a character that needs no decoding, has no second spelling, and is no slash. */
const IS_PLAIN = Build.Tuned
  ? new Uint8Array(128).map((_, code) => +/[\w!$&-.:;=@~]/.test(String.fromCharCode(code)))
  : [];

/** Walks on from `node`, with `at` on the slash before the next segment. True ends the search. */
export function walk(tree: Tree, search: Search, node: number, at: number, taken: Taken): boolean {
  const { cells } = tree;
  const { keys, end } = search;
  // Where nothing is left to come back for, the walk goes round again, which costs less than a call.
  for (;;) {
    const start = at + 1;
    let child = cells[node + Cell.Varying] as number;

    if (at === end) {
      const leaf = tree.leaves[cells[node + Cell.Leaf] as number];
      if (leaf !== undefined && arrive(search, leaf, taken, tree.strict)) return true;
    } else if (Build.Tuned) {
      const literal = literalAt(tree, cells[node + Cell.Literal] as number, keys, start, end);
      if (literal !== 0) {
        const after = start + (cells[literal + LiteralCell.Length] as number);
        if (child === 0) {
          node = literal;
          at = after;
          continue;
        }
        if (walk(tree, search, literal, after, taken)) return true;
      }
    }
    if (child === 0) return false;

    let stop = at === end ? end : start;
    if (Build.Tuned) while (stop < end && IS_PLAIN[keys.charCodeAt(stop)] === 1) stop++;
    // A simple segment needs no decoding, and cannot be refused.
    let simple = Build.Tuned && stop > start && keys.charCodeAt(start) !== DOT;
    if (!Build.Tuned || (stop < end && keys.charCodeAt(stop) !== SLASH)) {
      if (Build.Tuned && needsRespelling(search)) return true;
      simple = false;
      stop = segmentEnd(search, stop);
    }

    for (;;) {
      const edge = tree.edges[cells[child + EdgeCell.Edge] as number] as Edge;
      const next = cells[child + EdgeCell.Next] as number;
      if (Build.Tuned && simple && edge.type !== undefined) {
        const text = search.path.slice(start, stop);
        const value = edge.type === ANY_TEXT ? text : edge.type.parse(text);
        if (value !== undefined) {
          const more = { before: taken, start, end: stop, value };
          if (next === 0) {
            node = child;
            at = stop;
            taken = more;
            break;
          }
          if (walk(tree, search, child, stop, more)) return true;
        }
      } else if (walkEdge(tree, search, edge, child, at, stop, taken)) return true;
      if (next === 0) return false;
      child = next;
    }
  }
}

/** The child whose literal is the segment at `start`, or 0. Forks leave one candidate, which is compared whole. */
function literalAt({ cells, texts }: Tree, first: number, keys: string, start: number, end: number): number {
  let node = first;
  while (node < 0) {
    const at = start + (cells[Fork.Offset - node] as number);
    const way = (at < end ? keys.charCodeAt(at) : SLASH) & (cells[Fork.Mask - node] as number);
    node = cells[Fork.Ways - node + way] as number;
  }
  if (node === 0) return 0;
  const stop = start + (cells[node + LiteralCell.Length] as number);
  if (stop > end || (stop < end && keys.charCodeAt(stop) !== SLASH)) return 0;
  return keys.slice(start, stop) === texts[cells[node + LiteralCell.Text] as number] ? node : 0;
}

/** Takes any edge to `node`, by the general rules. The segment runs from the slash at `at` to `limit`. */
function walkEdge(
  tree: Tree,
  search: Search,
  { slot, steps, tail, open }: Edge,
  node: number,
  at: number,
  limit: number,
  before: Taken,
): boolean {
  const start = at + 1;
  const stop = tail ? search.end : limit;
  if (!tail && stop <= start) return false;
  if (slot !== undefined) {
    const value = readSlot(search, slot, start, stop);
    return value !== undefined && walk(tree, search, node, stop, { before, start, end: stop, value });
  }

  if (Build.Tuned && needsRespelling(search)) return true;
  const taken = split(search, steps as Step[], at, open && search.slash ? stop + 1 : stop, before);
  if (taken !== null) return taken !== undefined && walk(tree, search, node, stop, taken);

  // The budget ran out. That matters only if the rest of some route would have matched.
  const others = search.others?.length;
  const reached = walk(tree, search, node, stop, before);
  if (reached || search.others?.length !== others) search.unsettled = true;
  search.leaf = undefined;
  return reached;
}
