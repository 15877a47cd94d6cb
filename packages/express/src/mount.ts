import type { Application } from 'express';

// A request knows the text that its mounts took, and not their patterns. Those are found again in the app's layers.

/** What Express 4 and 5 have in common of a router's layer. None of it is public. */
interface Layer {
  readonly name: string;
  readonly route?: unknown;
  readonly handle: { stack?: Layer[] };
  readonly rawPath?: unknown;
  readonly regexp?: RegExp;
  match(path: string): boolean | Taken;
}

/** What a layer took of a path. */
interface Taken {
  readonly path: string;
  readonly params: Record<string, unknown>;
}

/** Older layers keep the result of a match on themselves, so this asks a stand-in. */
function matchOf(layer: Layer, path: string): Taken | undefined {
  const standIn: Layer & Taken = Object.create(layer);
  try {
    const result = standIn.match(path);
    return result === true ? standIn : result || undefined;
  } catch {
    return undefined;
  }
}

/** For versions that forget a layer's pattern. A segment is a parameter if changing it changes one. */
function inferPattern(layer: Layer, { path, params }: Taken): string {
  const segments = path.split('/');
  const source = layer.regexp?.source ?? '';
  const patterns = segments.map((segment, index) => {
    if (!segment) return segment;
    const longer = segments.map((other, at) => (at === index ? other + other.slice(-1) : other));
    const changed = matchOf(layer, longer.join('/'));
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

/** Each way in which nested layers take all of `text`: the name of the last layer, and their patterns. */
function* waysThrough(stack: readonly Layer[], text: string, before = ''): Generator<[name: string, pattern: string]> {
  for (const layer of stack) {
    const matched = layer.route ? undefined : matchOf(layer, text || '/');
    if (!matched) continue;
    const own = typeof layer.rawPath === 'string' ? layer.rawPath : inferPattern(layer, matched);
    const pattern = before + own.replace(/\/$/, '');
    const rest = text.slice(matched.path.replace(/\/$/, '').length);
    if (layer.handle.stack) yield* waysThrough(layer.handle.stack, rest, pattern);
    else if (rest === '') yield [layer.name, pattern];
  }
}

/** The pattern that took `baseUrl`, such as `/t/:tenant`. `name` is that of the middleware that is mounted there. */
export function mountPattern(app: Application, baseUrl: string, name: string): string {
  const { stack } = ('_router' in app ? app._router : Reflect.get(app, 'router')) as { stack: Layer[] };
  // If this app is mounted in another, that took the start of the text.
  const starts = [...baseUrl.matchAll(/\/|$/g)].map(({ index }) => index);
  for (const isOurs of [(own: string) => own === name, () => true]) {
    for (const start of starts) {
      const way = [...waysThrough(stack, baseUrl.slice(start))].findLast(([own]) => isOurs(own));
      if (way)
        return (
          (start > 0 ? app.path() || baseUrl.slice(0, start) : '').replace(/\/+/g, '/').replace(/\/$/, '') + way[1]
        );
    }
  }
  return baseUrl;
}
