import type { Leaf } from '../tree/node';
import type { Capture, Search } from './search';
import { NO_MATCH, OUT_OF_BUDGET, split } from './split';

// The path has led to a node. These functions pick among its leaves, by method and by trailing slash.

/**
 * Whether a path has the trailing slash that a route wants. `undefined` is ruled out first: on Node 26 a comparison of
 * it with a boolean makes V8 discard the optimized code of the whole lookup, again and again.
 */
export const fitsSlash = (wanted: boolean | undefined, slash: boolean): boolean =>
  wanted === undefined || wanted === slash;

/** With optional parts, a route has several variants. Whether no earlier variant also matches this path. */
function isPreferredVariant(search: Search, leaf: Leaf, strict: boolean): boolean {
  if (strict && !fitsSlash(leaf.slash, search.slash)) return false;
  return !leaf.earlierVariants?.some(({ steps, slash, openEnded }) => {
    if (strict && !fitsSlash(slash, search.slash)) return false;
    const result = split(search, steps, 0, openEnded && search.slash ? search.end + 1 : search.end, false, undefined);
    search.budgetExceeded ||= result === OUT_OF_BUDGET;
    return result !== NO_MATCH;
  });
}

const hasHead = (search: Search, leaf: Leaf | undefined, strict: boolean): boolean =>
  leaf !== undefined &&
  ((leaf.method === 'HEAD' && isPreferredVariant(search, leaf, strict)) || hasHead(search, leaf.next, strict));

/** The fast path: the leaf for exactly this method, if it has no other variant or slash to consider. */
export function findExactMethod(first: Leaf | undefined, method: string | undefined, slash: boolean): Leaf | undefined {
  let leaf = first;
  while (leaf !== undefined && leaf.method !== method) leaf = leaf.next;
  return leaf === undefined || leaf.earlierVariants !== undefined || !fitsSlash(leaf.slash, slash) ? undefined : leaf;
}

/** Picks the leaf for the method, or notes which methods there are. True ends the search. */
export function selectHandler(search: Search, first: Leaf, captures: Capture | undefined, strict: boolean): boolean {
  search.captures = captures;
  search.leaf = findExactMethod(first, search.method, search.slash);
  return search.leaf !== undefined || selectAnyHandler(search, first, strict);
}

function selectAnyHandler(search: Search, first: Leaf, strict: boolean): boolean {
  const method = search.method === 'HEAD' && !hasHead(search, first, strict) ? 'GET' : search.method;
  for (let leaf: Leaf | undefined = first; leaf !== undefined; leaf = leaf.next) {
    const takesMethod = leaf.method === method || leaf.method === 'ALL' || method === undefined;
    if (!takesMethod || !isPreferredVariant(search, leaf, strict)) continue;
    // A leaf with the other trailing slash is a redirect, unless a later one fits as it is.
    const fits = fitsSlash(leaf.slash, search.slash);
    if (fits || search.leaf === undefined) search.leaf = leaf;
    if (fits) break;
  }
  if (search.leaf !== undefined) return true;

  for (let leaf: Leaf | undefined = first; leaf !== undefined; leaf = leaf.next) {
    if (!isPreferredVariant(search, leaf, strict)) continue;
    search.otherMethods ??= [];
    search.otherMethods.push(leaf.method);
  }
  // A split ran out of budget, so this route may have matched. Stop, or a less specific one would win.
  return search.budgetExceeded;
}
