import { Build } from '../build';
import type { Leaf, Rival } from './node';
import { NOTHING, needsRespelling, type Search, type Taken } from './search';
import { split } from './split';

const fitsSlash = (search: Search, slash: boolean | undefined): boolean =>
  slash === undefined || slash === search.slash;

/** Whether an earlier variant matches, or may yet. */
function isOutrun(search: Search, rivals: readonly Rival[], strict: boolean): boolean {
  if (Build.Tuned && needsRespelling(search)) return true;
  return rivals.some(({ steps, slash, open }) => {
    if (strict && !fitsSlash(search, slash)) return false;
    const taken = split(search, steps, 0, open && search.slash ? search.end + 1 : search.end, NOTHING);
    search.unsettled ||= taken === null;
    return taken !== undefined;
  });
}

/** Whether a leaf's variant is the one that its route means for this path. */
const stands = (search: Search, { slash, rivals }: Leaf, strict: boolean): boolean =>
  (!strict || fitsSlash(search, slash)) && (rivals === undefined || !isOutrun(search, rivals, strict));

const hasHead = (search: Search, leaf: Leaf | undefined, strict: boolean): boolean =>
  leaf !== undefined &&
  ((leaf.method === 'HEAD' && stands(search, leaf, strict)) || hasHead(search, leaf.next, strict));

/** Nearly always, the first leaf of the very method has nothing against it, and wins. */
export function surest(first: Leaf | undefined, method: string | undefined, slash: boolean): Leaf | undefined {
  let leaf = first;
  while (leaf !== undefined && leaf.method !== method) leaf = leaf.next;
  return leaf === undefined || leaf.rivals !== undefined || leaf.slash === !slash ? undefined : leaf;
}

/** The path has matched. Picks the leaf for the method, or notes which methods there are. */
export function arrive(search: Search, first: Leaf, taken: Taken, strict: boolean): boolean {
  const own = Build.Tuned ? surest(first, search.method, search.slash) : undefined;
  if (own === undefined) return choose(search, first, taken, strict);
  search.leaf = own;
  search.taken = taken;
  return true;
}

function choose(search: Search, first: Leaf, taken: Taken, strict: boolean): boolean {
  const method = search.method === 'HEAD' && !hasHead(search, first, strict) ? 'GET' : search.method;
  for (let leaf: Leaf | undefined = first; leaf !== undefined; leaf = leaf.next) {
    if ((leaf.method === method || leaf.method === 'ALL' || method === undefined) && stands(search, leaf, strict)) {
      // A leaf with the other trailing slash is a redirect, unless a later one fits as it is.
      const fits = fitsSlash(search, leaf.slash);
      if (fits || search.leaf === undefined) search.leaf = leaf;
      search.taken = taken;
      if (fits) return true;
    }
  }
  if (search.leaf !== undefined) return true;

  for (let leaf: Leaf | undefined = first; leaf !== undefined; leaf = leaf.next) {
    if (stands(search, leaf, strict)) {
      search.others ??= [];
      search.others.push(leaf.method);
    }
  }
  // If it is in doubt whether a leaf stands, no later route may win in its place.
  return search.unsettled || (Build.Tuned > 0 && search.spelling === 'odd');
}
