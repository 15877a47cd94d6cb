import { Build } from '../build';
import type { DefinedRoute } from '../definition';
import type { Settings } from '../options';
import type { QueryKey } from '../pattern/syntax';
import { readQuery } from '../query/read';
import { surest } from './arrive';
import { fillForm } from './forms';
import type { Leaf } from './node';
import type { Tree } from './pack';
import { paramsOf, takings, type Values } from './params';
import { decode, refusalOf } from './refusal';
import { type BadRequest, foundOf, type Outcome } from './result';
import { NOTHING, needsRespelling, newSearch, type Search } from './search';
import { leafAt } from './shortcuts';
import { cut, originForm, withSlash } from './target';
import { buildTree } from './tree';
import { walk } from './walk';

const UNSETTLED = 'The path is too long to split among its parameters.';

const tooLong = (message: string): BadRequest => ({
  kind: 'bad-request',
  status: 414,
  issues: [{ in: 'path', message }],
});

/** Sorts and drops repeats by insertion: for a handful of methods `sort` costs more than the whole lookup. */
function sortedSet(methods: string[]): string[] {
  const sorted: string[] = [];
  for (const method of methods) {
    if (sorted.includes(method)) continue;
    let at = sorted.length;
    for (; at > 0 && (sorted[at - 1] as string) > method; at--) sorted[at] = sorted[at - 1] as string;
    sorted[at] = method;
  }
  return sorted;
}

function allowOf(methods: string[]): string[] {
  if (methods.includes('GET')) methods.push('HEAD');
  methods.push('OPTIONS');
  return Build.Tuned ? sortedSet(methods) : [...new Set(methods)].sort();
}

function withQuery(leaf: Leaf, keys: readonly QueryKey[], params: Values, target: string): Outcome {
  const query = {};
  const issues = readQuery(keys, cut(target)[1], query);
  if (issues.length > 0) return { kind: 'bad-request', status: 400, issues, route: leaf.route, params };
  return foundOf(leaf, params, query, target);
}

/** Walks again, respelled, if the spelling may have mattered. */
function recheck(tree: Tree, first: Search): Search {
  // A literal may have missed only because of a fragment, or of how an escape was spelled.
  if (tree.escapes || first.path.includes('#')) needsRespelling(first);
  if (first.spelling !== 'odd') return first;
  const search = newSearch(first.method, first.path, first.fold, first.lenient, 'respelled');
  walk(tree, search, tree.root, 0, NOTHING);
  return search;
}

/** Turns a method and a target into an outcome. Routers, single routes and adapters all use this. */
export class Matcher {
  private readonly tree: Tree;

  constructor(
    routes: readonly DefinedRoute[],
    readonly settings: Settings,
  ) {
    this.tree = buildTree(routes, settings);
  }

  // `match` and `search` leave all that is rare to other functions, so that the engine can inline them whole.

  /** With no method, any route of the path will do. */
  match(method: string | undefined, target: string): Outcome {
    if (target.length > this.settings.maxUrlLength || target.charCodeAt(0) !== 47) return this.unusual(method, target);

    let leaf = Build.Tuned ? surest(leafAt(this.tree.shortcuts, target), method, false) : undefined;
    let params: Values;
    if (Build.Tuned && leaf?.form !== undefined) params = {};
    else {
      const search = this.search(method, target, false);
      leaf = search.leaf;
      if (leaf === undefined || leaf.slash === !search.slash) return this.miss(search, target);
      params = Build.Tuned && leaf.form !== undefined ? fillForm(leaf.form, search.taken) : paramsOf(search, leaf);
    }
    return leaf.query === undefined ? foundOf(leaf, params, {}, target) : withQuery(leaf, leaf.query, params, target);
  }

  /** Walks the tree for a target in origin form. */
  search(method: string | undefined, target: string, lenient: boolean): Search {
    const search = newSearch(method, target, this.settings.fold, lenient, Build.Tuned ? 'unchecked' : 'respelled');
    walk(this.tree, search, this.tree.root, 0, NOTHING);
    return Build.Tuned && (search.leaf === undefined || search.spelling === 'odd')
      ? recheck(this.tree, search)
      : search;
  }

  private unusual(method: string | undefined, given: string): Outcome {
    const { maxUrlLength } = this.settings;
    if (given.length > maxUrlLength) return tooLong(`The URL is longer than ${maxUrlLength} characters.`);
    const target = originForm(given);
    return target ? this.match(method, target) : { kind: 'not-found' };
  }

  private miss({ method, leaf, slash, others, refused, unsettled }: Search, target: string): Outcome {
    if (leaf) return { kind: 'redirect', location: withSlash(target, !slash) };
    if (unsettled) return tooLong(UNSETTLED);
    // Another method's refusal counts only where no route matches the path.
    const refusal = refused && (this.refusal(method, target) || (!others && this.refusal(undefined, target)));
    if (refusal) return refusal;
    return others ? { kind: 'method-not-allowed', allow: allowOf(others) } : { kind: 'not-found' };
  }

  /** Names the first unsafe text, if a route would match but for that. */
  private refusal(method: string | undefined, target: string): BadRequest | undefined {
    const search = this.search(method, target, true);
    for (const [{ name, kind }, { start, end }] of search.leaf ? takings(search) : []) {
      const cause = kind !== 'words' && refusalOf(decode(search.path.slice(start, end)), kind === 'rest' && !!name);
      if (!cause) continue;
      const message = `${name ? `"${name}"` : 'The path'} ${cause}.`;
      return { kind: 'bad-request', status: 400, issues: [{ in: 'path', ...(name && { name }), message }] };
    }
    return search.unsettled ? tooLong(UNSETTLED) : undefined;
  }
}
