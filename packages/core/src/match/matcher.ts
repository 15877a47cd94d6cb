import { listAllowedMethods } from '../methods';
import type { QueryKey } from '../pattern/syntax';
import type { DefinedRoute } from '../route/definition';
import type { Settings } from '../route/options';
import { buildTree } from '../tree/build';
import type { Leaf } from '../tree/node';
import type { Tree } from '../tree/pack';
import { staticLeaf } from '../tree/static-paths';
import { decode, findUnsafeReason } from '../url/decode';
import { normalizeEscapes } from '../url/encode';
import { originForm, pathEnd, withSlash } from '../url/parts';
import type { Values } from '../values';
import { collectPairs } from './pairs';
import { buildParams, buildRawParams, listCaptures } from './params';
import { readQuery } from './query';
import { type BadRequest, Found, type Outcome } from './result';
import { newSearch, type Search } from './search';
import { findExactMethod, fitsSlash } from './select';
import { walk } from './walk';

const BUDGET_EXCEEDED = 'The path is too long to split among its parameters.';

const tooLong = (message: string): BadRequest => ({
  kind: 'bad-request',
  status: 414,
  issues: [{ in: 'path', message }],
});

function withQuery(leaf: Leaf, keys: readonly QueryKey[], params: Values, url: string, end: number): Outcome {
  const query = {};
  const issues = readQuery(keys, collectPairs(keys, url, end), query);
  if (issues !== undefined) return { kind: 'bad-request', status: 400, issues, route: leaf.route, params };
  return new Found(leaf, params, query, url);
}

/** Reads the query for a matched leaf. The path ends at `end` in the URL. */
const toOutcome = (leaf: Leaf, params: Values, url: string, end: number): Outcome =>
  leaf.query === undefined ? new Found(leaf, params, {}, url) : withQuery(leaf, leaf.query, params, url, end);

/** Matches a method and a URL against the tree. Routers, single routes and adapters all use this. */
export class Matcher {
  readonly tree: Tree;

  constructor(
    routes: readonly DefinedRoute[],
    readonly settings: Settings,
  ) {
    this.tree = buildTree(routes, settings);
  }

  /**
   * With no method, any route of the path will do. All that is rare is left to other functions, so that V8
   * can inline the rest. With `isBareMount` the path is empty: it is a mount path with no slash after it.
   */
  match(method: string | undefined, url: string, isBareMount = false): Outcome {
    if (url.length > this.settings.maxUrlLength || (url.charCodeAt(0) !== 47 && !isBareMount)) {
      return this.matchAbsoluteUrl(method, url);
    }
    let leaf = this.findStatic(method, url);
    const mark = leaf === undefined ? url.indexOf('?') : -1;
    const end = mark < 0 ? url.length : mark;
    if (mark > 0) leaf = this.findStatic(method, url.slice(0, end));

    let params: Values;
    if (leaf !== undefined) params = {};
    else {
      const search = this.search(method, url, false, end);
      leaf = search.leaf;
      // Only look for a fragment on a miss: a literal or a plain parameter that matched cannot contain `#`.
      const hash = leaf === undefined || !search.plain ? url.indexOf('#') : -1;
      if (hash >= 0 && hash < end) return this.match(method, url.slice(0, hash), isBareMount);
      if (leaf === undefined || !fitsSlash(leaf.slash, search.slash)) return this.miss(search, url);
      params = buildParams(search, leaf, this.settings.ignoreCase);
    }
    return toOutcome(leaf, params, url, end);
  }

  /** Finds the best match for a path, which ends at `end`, and what it captures. */
  search(method: string | undefined, url: string, lenient = false, end = pathEnd(url)): Search {
    const { tree } = this;
    // Clients differ in how they encode escapes. That matters only if some literal holds one.
    const path = tree.escapes ? normalizeEscapes(url.slice(0, end)) : url;
    const search = newSearch(method, path, tree.escapes ? path.length : end, this.settings.ignoreCase, lenient);
    walk(tree, search, tree.root, 0, undefined);
    return search;
  }

  /** The best match's parameters as decoded strings. */
  rawParams(method: string | undefined, url: string): Values {
    return buildRawParams(this.search(method, url));
  }

  /** Like `match`, but unsafe text such as `..` matches too. `search` is the query, with its `?`. */
  matchUnsafe(method: string | undefined, path: string, search: string): Outcome {
    const state = this.search(method, path, true);
    const { leaf } = state;
    if (state.budgetExceeded) return tooLong(BUDGET_EXCEEDED);
    if (!leaf) return { kind: 'not-found' };
    return toOutcome(leaf, buildParams(state, leaf, this.settings.ignoreCase), path + search, path.length);
  }

  private findStatic(method: string | undefined, path: string): Leaf | undefined {
    const leaf = findExactMethod(staticLeaf(this.tree.staticTable, path), method, false);
    return leaf?.names === undefined ? undefined : leaf;
  }

  private matchAbsoluteUrl(method: string | undefined, given: string): Outcome {
    const { maxUrlLength } = this.settings;
    if (given.length > maxUrlLength) return tooLong(`The URL is longer than ${maxUrlLength} characters.`);
    const url = originForm(given);
    return url ? this.match(method, url) : { kind: 'not-found' };
  }

  private miss({ method, leaf, slash, otherMethods, sawUnsafeText, budgetExceeded }: Search, url: string): Outcome {
    if (leaf) return { kind: 'redirect', location: withSlash(url, !slash) };
    if (budgetExceeded) return tooLong(BUDGET_EXCEEDED);
    // Unsafe text in another method's route is a 400 only if no route matches the path.
    const unsafeTextError =
      sawUnsafeText && (this.unsafeTextError(method, url) || (!otherMethods && this.unsafeTextError(undefined, url)));
    if (unsafeTextError) return unsafeTextError;
    return otherMethods
      ? { kind: 'method-not-allowed', allow: listAllowedMethods(otherMethods) }
      : { kind: 'not-found' };
  }

  /** The 400 for a URL such as `/files/..`, which a route would match if unsafe text were allowed. */
  private unsafeTextError(method: string | undefined, url: string): BadRequest | undefined {
    const search = this.search(method, url, true);
    for (const [{ name, kind }, { start, end }] of listCaptures(search)) {
      const cause =
        kind !== 'words' && findUnsafeReason(decode(search.path.slice(start, end)), kind === 'rest' && !!name);
      if (!cause) continue;
      const message = `${name ? `"${name}"` : 'The path'} ${cause}.`;
      return { kind: 'bad-request', status: 400, issues: [{ in: 'path', ...(name && { name }), message }] };
    }
    return search.budgetExceeded ? tooLong(BUDGET_EXCEEDED) : undefined;
  }
}
