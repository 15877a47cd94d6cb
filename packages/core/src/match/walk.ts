import type { Edge } from '../tree/node';
import {
  edgeTo,
  firstDynamicChild,
  firstLeaf,
  literalChild,
  literalLength,
  nextDynamicSibling,
  type Tree,
} from '../tree/pack';
import { isPlain, plainEnd } from '../url/decode';
import { startsWithAt } from '../url/encode';
import { type Capture, readSlot, type Search, segmentEnd } from './search';
import { selectHandler } from './select';
import { NO_MATCH, OUT_OF_BUDGET, split } from './split';

// The hot loop. It is imperative on purpose: it moves over the path by offset, and slices out only what a
// parameter takes. Children are tried most specific first, so the first leaf that accepts the method is the best match.

const SLASH = 47;

/** Walks on from `node`, with `at` on the slash before the next segment. True ends the search. */
export function walk(tree: Tree, search: Search, node: number, at: number, captures: Capture | undefined): boolean {
  const { keys, end } = search;
  // With no alternative to backtrack to, loop instead of recursing: it costs less than a call.
  for (;;) {
    const start = at + 1;
    let child = firstDynamicChild(tree, node);

    if (at === end) {
      const leaf = firstLeaf(tree, node);
      if (leaf !== undefined && selectHandler(search, leaf, captures, tree.strict)) return true;
    } else {
      const literal = literalChild(tree, node, keys, start, end);
      if (literal !== 0) {
        const stop = start + literalLength(tree, literal);
        if (child === 0) {
          node = literal;
          at = stop;
          continue;
        }
        if (walk(tree, search, literal, stop, captures)) return true;
      }
    }

    if (child === 0) return false;

    let edge = edgeTo(tree, child);
    // A `**` comes last, and reads the path for itself.
    let stop = edge.tail ? end : plainEnd(keys, start, end);
    const plain = stop >= end || keys.charCodeAt(stop) === SLASH;
    if (!plain) stop = segmentEnd(search, stop);

    for (;;) {
      const next = nextDynamicSibling(tree, child);
      const { reader } = edge;
      if (edge.tail) {
        if (walkTail(tree, search, edge, child, at, captures)) return true;
      } else if (reader === undefined) {
        if (stop > start && walkSplit(tree, search, edge, child, start, stop, plain, captures)) return true;
      } else if (stop > start) {
        const value = readSlot(search, reader, start, stop, plain);
        if (value !== undefined) {
          captures = { before: captures, start, end: stop, value };
          if (next === 0) break;
          if (walk(tree, search, child, stop, captures)) return true;
          captures = captures.before;
        }
      }
      if (next === 0) return false;
      child = next;
      edge = edgeTo(tree, child);
    }
    node = child;
    at = stop;
  }
}

/** Follows an edge that starts with `**`, and so matches all that is left of the path. */
function walkTail(
  tree: Tree,
  search: Search,
  edge: Edge,
  child: number,
  at: number,
  before: Capture | undefined,
): boolean {
  const end = edge.openEnded && search.slash ? search.end + 1 : search.end;
  const { reader, suffix } = edge;
  if (reader === undefined) return walkSplit(tree, search, edge, child, at, end, isPlain(search.path, at, end), before);
  const start = at + 1;
  const stop = end - suffix.length;
  if (suffix !== '' && (stop < start || !startsWithAt(search.keys, suffix, stop))) return false;
  const value = readSlot(search, reader, start, stop, isPlain(search.path, at, stop));
  // Nothing follows a tail but leaves.
  const leaf = value === undefined ? undefined : firstLeaf(tree, child);
  return leaf !== undefined && selectHandler(search, leaf, { before, start, end: stop, value }, tree.strict);
}

/** Follows an edge that splits the text from `at` to `end` among its parameters. */
function walkSplit(
  tree: Tree,
  search: Search,
  { steps }: Edge,
  child: number,
  at: number,
  end: number,
  plain: boolean,
  before: Capture | undefined,
): boolean {
  const captures = split(search, steps, at, end, plain, before);
  const stop = Math.min(end, search.end);
  if (captures !== OUT_OF_BUDGET) return captures !== NO_MATCH && walk(tree, search, child, stop, captures);

  // The budget ran out. That matters only if the rest of some route would have matched.
  const count = search.otherMethods?.length;
  const reached = walk(tree, search, child, stop, before);
  if (reached || search.otherMethods?.length !== count) search.budgetExceeded = true;
  search.leaf = undefined;
  return reached;
}
