// Every use of Express's private API is in this file. Check it when Express has a new major version.
import { splitUrl } from '@routype/core/internal';
import type { Application, Request } from 'express';

/** What the query parser may have made of the URL. Express 5 uses the present app's parser, and 4 the outermost app's. */
export function parseQueryAgain({ url, originalUrl, app: current }: Request): unknown[] {
  const searches = new Set([url, originalUrl].map((each) => splitUrl(each)[1].slice(1)));
  const parsers = new Set<((search: string) => unknown) | undefined>();
  for (let app: Application | undefined = current; app; app = Reflect.get(app, 'parent')) {
    parsers.add(app.get('query parser fn'));
  }
  return [...parsers].flatMap((parse) => [...searches].map((search) => parse?.(search) ?? {}));
}

/** `res.sendFile` and `res.render` report their errors to `req.next`. Returns the function that puts it back. */
export function replaceNext(req: Request, next: Request['next']): () => void {
  const original = req.next;
  req.next = next;
  return () => {
    req.next = original;
  };
}

// A request knows the text that its mounts matched, and not their patterns. Those are found again in the app's layers.

/** What Express 4 and 5 have in common of a router's layer. None of it is public. */
interface Layer {
  readonly name: string;
  readonly route?: unknown;
  readonly handle: { stack?: Layer[] };
  readonly rawPath?: unknown;
  readonly regexp?: RegExp;
  match(path: string): boolean | LayerMatch;
}

/** The part of a path that a layer matched. */
interface LayerMatch {
  readonly path: string;
  readonly params: Record<string, unknown>;
}

/** Older layers keep the result of a match on themselves, so this runs on a throwaway copy. */
function matchLayer(layer: Layer, path: string): LayerMatch | undefined {
  const copy: Layer & LayerMatch = Object.create(layer);
  try {
    const result = copy.match(path);
    return result === true ? copy : result || undefined;
  } catch {
    return undefined;
  }
}

/** For versions that forget a layer's pattern. A segment is a parameter if changing it changes one. */
function inferPattern(layer: Layer, { path, params }: LayerMatch): string {
  const segments = path.split('/');
  const source = layer.regexp?.source ?? '';
  const patterns = segments.map((segment, index) => {
    if (!segment) return segment;
    const longer = segments.map((other, at) => (at === index ? other + other.slice(-1) : other));
    const changed = matchLayer(layer, longer.join('/'));
    const isIn = (name: string): boolean =>
      changed
        ? `${changed.params[name]}` !== `${params[name]}`
        : params[name] === segment && !source.includes(`/${segment}`);
    const names = Object.keys(params).filter(isIn);
    if (names.length > 0) {
      return names.reduce((text, name) => {
        const at = text.lastIndexOf(`${params[name]}`);
        return at < 0 ? `:${name}` : `${text.slice(0, at)}:${name}${text.slice(at + `${params[name]}`.length)}`;
      }, segment);
    }
    // Mounts ignore case, and a label should not vary with it.
    const declared = source.toLowerCase().indexOf(segment.toLowerCase());
    return declared < 0 ? segment : source.slice(declared, declared + segment.length);
  });
  return patterns.join('/');
}

/** Nested layers, outermost first, that together match all of a mount path. */
interface Chain {
  readonly layers: readonly Layer[];
  readonly pattern: string;
}

/** Each chain that matches all of `text`. `below` returns the layers to try inside the last of `above`. */
function* findChains(
  text: string,
  below: (above: readonly Layer[]) => readonly Layer[],
  above: Chain,
): Generator<Chain> {
  for (const layer of below(above.layers)) {
    const matched = layer.route ? undefined : matchLayer(layer, text || '/');
    if (!matched) continue;
    const own = typeof layer.rawPath === 'string' ? layer.rawPath : inferPattern(layer, matched);
    const chain = { layers: [...above.layers, layer], pattern: above.pattern + own.replace(/\/$/, '') };
    const rest = text.slice(matched.path.replace(/\/$/, '').length);
    if (layer.handle.stack) yield* findChains(rest, below, chain);
    else if (rest === '') yield chain;
  }
}

/** The last chain that `isWanted`. If this app is mounted in another, that one matched the start of `baseUrl`. */
function findMount(
  app: Application,
  baseUrl: string,
  below: Parameters<typeof findChains>[1],
  isWanted: (last: Layer) => boolean,
): Chain | undefined {
  for (const { index: start } of baseUrl.matchAll(/\/|$/g)) {
    const outer = start > 0 ? (app.path() || baseUrl.slice(0, start)).replace(/\/+/g, '/').replace(/\/$/, '') : '';
    const chains = [...findChains(baseUrl.slice(start), below, { layers: [], pattern: outer })];
    const chain = chains.findLast(({ layers }) => isWanted(layers.at(-1) as Layer));
    if (chain) return chain;
  }
  return undefined;
}

const MAX_CACHED_MOUNTS = 1000;

/**
 * Returns the function that finds the pattern, such as `/t/:tenant`, which `middleware` is mounted at. Only the first
 * request through each mount scans the app's layers.
 */
export function createMountFinder(middleware: object): (app: Application, baseUrl: string) => string {
  const caches = new WeakMap<Application, { byUrl: Map<string, string>; withParams: Chain[] }>();
  // Tracing tools wrap a layer's function, and keep its name. Other wrappers keep nothing.
  const tests = [
    (layer: Layer) => layer.handle === middleware,
    (layer: Layer) => layer.name === Reflect.get(middleware, 'name'),
    () => true,
  ];

  return (app, baseUrl) => {
    const cache = caches.get(app) ?? { byUrl: new Map<string, string>(), withParams: [] as Chain[] };
    caches.set(app, cache);
    const known = cache.byUrl.get(baseUrl);
    if (known !== undefined) return known;

    let chain: Chain | undefined;
    for (const { layers } of cache.withParams)
      chain ??= findMount(
        app,
        baseUrl,
        (above) => layers.slice(above.length, above.length + 1),
        () => true,
      );
    if (!chain) {
      const { stack } = ('_router' in app ? app._router : Reflect.get(app, 'router')) as { stack: Layer[] };
      for (const test of tests) chain ??= findMount(app, baseUrl, (above) => above.at(-1)?.handle.stack ?? stack, test);
      if (chain?.pattern.includes(':') && cache.withParams.length < MAX_CACHED_MOUNTS) cache.withParams.push(chain);
    }
    if (cache.byUrl.size < MAX_CACHED_MOUNTS) cache.byUrl.set(baseUrl, chain?.pattern ?? baseUrl);
    return chain?.pattern ?? baseUrl;
  };
}
