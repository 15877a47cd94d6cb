import { allowOf } from '../methods';
import type { QueryKey } from '../pattern/syntax';
import type { DefinedRoute, Values } from '../route/definition';
import type { Settings } from '../route/options';
import { buildTree } from '../tree/build';
import type { Leaf } from '../tree/node';
import type { Tree } from '../tree/pack';
import { staticLeaf } from '../tree/static-paths';
import { decode, refusalOf } from '../url/decode';
import { respell } from '../url/encode';
import { originForm, pathEnd, withSlash } from '../url/parts';
import { collectPairs } from './pairs';
import { capturesOf, paramsOf } from './params';
import { readQuery } from './query';
import { type BadRequest, foundOf, type Outcome } from './result';
import { newSearch, type Search } from './search';
import { findExactMethod } from './select';
import { walk } from './walk';

const UNSETTLED = 'The path is too long to split among its parameters.';

export const tooLong = (message: string): BadRequest => ({
  kind: 'bad-request',
  status: 414,
  issues: [{ in: 'path', message }],
});

function withQuery(leaf: Leaf, keys: readonly QueryKey[], params: Values, target: string, end: number): Outcome {
  const query = {};
  const issues = readQuery(keys, collectPairs(keys, target, end), query);
  if (issues !== undefined) return { kind: 'bad-request', status: 400, issues, route: leaf.route, params };
  return foundOf(leaf, params, query, target);
}

/** The outcome for a leaf that has won. The path ends at `end` in the target. */
export const outcomeOf = (leaf: Leaf, params: Values, target: string, end: number): Outcome =>
  leaf.query === undefined ? foundOf(leaf, params, {}, target) : withQuery(leaf, leaf.query, params, target, end);

/** Turns a method and a target into an outcome. Routers, single routes and adapters all use this. */
export class Matcher {
  readonly tree: Tree;

  constructor(
    routes: readonly DefinedRoute[],
    readonly settings: Settings,
  ) {
    this.tree = buildTree(routes, settings);
  }

  /**
   * With no method, any route of the path will do. All that is rare is left to other functions, so that the engine
   * can inline the rest. With `isBareMount` the path is empty: it is a mount path with no slash after it.
   */
  match(method: string | undefined, target: string, isBareMount = false): Outcome {
    if (target.length > this.settings.maxUrlLength || (target.charCodeAt(0) !== 47 && !isBareMount)) {
      return this.matchAbsoluteUrl(method, target);
    }
    let leaf = this.findStatic(method, target);
    const mark = leaf === undefined ? target.indexOf('?') : -1;
    const end = mark < 0 ? target.length : mark;
    if (mark > 0) leaf = this.findStatic(method, target.slice(0, end));

    let params: Values;
    if (leaf !== undefined) params = {};
    else {
      const search = this.search(method, target, false, end);
      leaf = search.leaf;
      // Clients send no fragment, and neither a literal nor plain text holds a `#`. So most hits are spared the look.
      const hash = leaf === undefined || !search.plain ? target.indexOf('#') : -1;
      if (hash >= 0 && hash < end) return this.match(method, target.slice(0, hash), isBareMount);
      if (leaf === undefined || leaf.slash === !search.slash) return this.miss(search, target);
      params = paramsOf(search, leaf, this.settings.fold);
    }
    return outcomeOf(leaf, params, target, end);
  }

  /** Finds the winner for a path, which ends at `end`, and what it captures. */
  search(method: string | undefined, target: string, lenient = false, end = pathEnd(target)): Search {
    const { tree } = this;
    // Clients differ in how they spell escapes. That matters only if some literal holds one.
    const path = tree.escapes ? respell(target.slice(0, end)) : target;
    const search = newSearch(method, path, tree.escapes ? path.length : end, this.settings.fold, lenient);
    walk(tree, search, tree.root, 0, undefined);
    return search;
  }

  private findStatic(method: string | undefined, path: string): Leaf | undefined {
    const leaf = findExactMethod(staticLeaf(this.tree.shortcuts, path), method, false);
    return leaf?.names === undefined ? undefined : leaf;
  }

  private matchAbsoluteUrl(method: string | undefined, given: string): Outcome {
    const { maxUrlLength } = this.settings;
    if (given.length > maxUrlLength) return tooLong(`The URL is longer than ${maxUrlLength} characters.`);
    const target = originForm(given);
    return target ? this.match(method, target) : { kind: 'not-found' };
  }

  private miss({ method, leaf, slash, otherMethods, refused, unsettled }: Search, target: string): Outcome {
    if (leaf) return { kind: 'redirect', location: withSlash(target, !slash) };
    if (unsettled) return tooLong(UNSETTLED);
    // Another method's refusal counts only where no route matches the path.
    const refusal = refused && (this.refusal(method, target) || (!otherMethods && this.refusal(undefined, target)));
    if (refusal) return refusal;
    return otherMethods ? { kind: 'method-not-allowed', allow: allowOf(otherMethods) } : { kind: 'not-found' };
  }

  /** Names the first unsafe text, if a route would match but for that. */
  private refusal(method: string | undefined, target: string): BadRequest | undefined {
    const search = this.search(method, target, true);
    for (const [{ name, kind }, { start, end }] of capturesOf(search)) {
      const cause = kind !== 'words' && refusalOf(decode(search.path.slice(start, end)), kind === 'rest' && !!name);
      if (!cause) continue;
      const message = `${name ? `"${name}"` : 'The path'} ${cause}.`;
      return { kind: 'bad-request', status: 400, issues: [{ in: 'path', ...(name && { name }), message }] };
    }
    return search.unsettled ? tooLong(UNSETTLED) : undefined;
  }
}
