import { DEFINITION, type DefinedRoute } from '../definition';
import type { Settings } from '../options';
import { readQuery } from '../query/read';
import { paramsOf, takings } from './params';
import { decode, refusalOf } from './refusal';
import { type BadRequest, Found, type Issue, type Outcome } from './result';
import { NOTHING, Search } from './search';
import { cut, originForm, withSlash } from './target';
import { buildTree, type Node } from './tree';
import { walk } from './walk';

const tooLong = (message: string): BadRequest => ({
  kind: 'bad-request',
  status: 414,
  issues: [{ in: 'path', message }],
});

function allowOf(methods: string[]): string[] {
  const allow = ['OPTIONS'];
  if (methods.includes('GET')) methods.push('HEAD');
  for (const method of methods) {
    if (allow.includes(method)) continue;
    // An insertion sort: for a handful of methods `sort` would cost more than the whole lookup.
    let at = allow.length;
    for (; at > 0 && (allow[at - 1] as string) > method; at--) allow[at] = allow[at - 1] as string;
    allow[at] = method;
  }
  return allow;
}

/** Turns a method and a target into an outcome. Routers, single routes and adapters all use this. */
export class Matcher {
  private readonly root: Node;
  private readonly strict: boolean;

  constructor(
    routes: readonly DefinedRoute[],
    readonly settings: Settings,
  ) {
    this.root = buildTree(routes, settings);
    this.strict = settings.trailingSlash === 'strict';
  }

  /** Walks the tree for a target in origin form. */
  search(method: string | undefined, target: string, lenient: boolean): Search {
    const search = new Search(method, target, this.settings.fold, lenient);
    walk(search, this.root, 0, NOTHING, this.strict);
    return search;
  }

  /** With no method, any route of the path will do. */
  match(method: string | undefined, given: string): Outcome {
    const { maxUrlLength } = this.settings;
    if (given.length > maxUrlLength) return tooLong(`The URL is longer than ${maxUrlLength} characters.`);
    const target = given.charCodeAt(0) === 47 ? given : originForm(given);
    if (target === undefined) return { kind: 'not-found' };

    const search = this.search(method, target, false);
    const { leaf } = search;
    if (leaf === undefined) return this.miss(search, target);
    if (leaf.slash === !search.slash) return { kind: 'redirect', location: withSlash(target, leaf.slash) };

    const { route } = leaf;
    const params = paramsOf(search, leaf);
    const query = {};
    const keys = route[DEFINITION].syntax.query;
    if (keys !== undefined) {
      const issues = readQuery(keys, cut(target)[1], query);
      if (issues.length > 0) return { kind: 'bad-request', status: 400, issues, route, params };
    }
    return new Found(route, leaf.handler, params, query, target);
  }

  private miss({ method, others, refused, unsettled }: Search, target: string): Outcome {
    if (unsettled) return tooLong('The path is too long to split among its parameters.');
    // Another method's refusal counts only where no route matches the path.
    const issues = refused && (this.refusals(method, target) || (!others && this.refusals(undefined, target)));
    if (issues) return { kind: 'bad-request', status: 400, issues };
    return others ? { kind: 'method-not-allowed', allow: allowOf(others) } : { kind: 'not-found' };
  }

  /** The first unsafe text, if a route would match but for that. */
  private refusals(method: string | undefined, target: string): Issue[] | undefined {
    const search = this.search(method, target, true);
    for (const [{ name, kind }, { start, end }] of search.leaf ? takings(search) : []) {
      const cause = kind !== 'words' && refusalOf(decode(search.path.slice(start, end)), kind === 'rest' && !!name);
      if (cause)
        return [{ in: 'path', ...(name && { name }), message: `${name ? `"${name}"` : 'The path'} ${cause}.` }];
    }
    return undefined;
  }
}
