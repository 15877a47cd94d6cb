import Module from 'node:module';

// Express and koa-mount keep no public record of what is mounted where, and hide a sub-app in a closure. So the CLI watches
// the functions that mount things, as their modules load, and keeps that record itself.

export interface Mounted {
  readonly path: string;
  readonly child: object;
}

const mounts = new WeakMap<object, Mounted[]>();

const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** `args` are those of `use`: perhaps a path or a list of paths, and then middleware, which may be in lists. */
function record(parent: object, args: readonly unknown[]): void {
  const all = args.flat(Infinity);
  const paths = all.filter((each) => typeof each === 'string');
  // A RegExp is no pattern, so what is mounted only there cannot be listed.
  if (paths.length === 0 && all.some((each) => each instanceof RegExp)) return;
  const children = all.filter((each): each is object => isObject(each) && !(each instanceof RegExp));
  const added = (paths.length > 0 ? paths : ['']).flatMap((path) => children.map((child) => ({ path, child })));
  mounts.set(parent, [...(mounts.get(parent) ?? []), ...added]);
}

function watchUse(owner: unknown): void {
  const use: unknown = isObject(owner) && Object.hasOwn(owner, 'use') ? Reflect.get(owner, 'use') : undefined;
  if (typeof use !== 'function') return;
  Reflect.set(owner as object, 'use', function (this: object, ...args: unknown[]) {
    record(this, args);
    return use.apply(this, args);
  });
}

/** For koa-mount and koa-compose, which return new middleware around what they are given. */
const watchWrapper = (wrap: (...args: unknown[]) => object): unknown =>
  Object.assign((...args: unknown[]) => {
    const wrapper = wrap(...args);
    if (!args.includes(wrapper)) record(wrapper, args);
    return wrapper;
  }, wrap);

type Exports = Record<string, { prototype?: unknown } | undefined> & { prototype?: unknown };

/** By file name: what to do with a module's exports. A result replaces them. */
const WATCHERS: [RegExp, (exports: Exports) => unknown][] = [
  // `Router` holds `use` itself in Express 4, and on its prototype in 5.
  [
    /express[/\\]lib[/\\]express\.js$/,
    ({ application, Router }) => void [application, Router, Router?.prototype].map(watchUse),
  ],
  [/[/\\]koa-(mount|compose)[/\\]index\.js$/, (wrap) => watchWrapper(wrap as never)],
];

/** Call it before the user's module runs. */
export function watchMounts(): void {
  // Not `load`, by the end of which Node has already taken the exports for `import`.
  const prototype = Module.prototype as Module & {
    _compile(code: string, filename: string, ...rest: unknown[]): unknown;
  };
  const compile = prototype._compile;
  prototype._compile = function (this: Module, code, filename, ...rest): unknown {
    const result = compile.call(this, code, filename, ...rest);
    const replacement = WATCHERS.find(([pattern]) => pattern.test(filename))?.[1](this.exports);
    if (replacement) this.exports = replacement;
    return result;
  };
}

/** That of a Koa app, or of @koa/router's `routes()`, which leaves its prefix on the path and so mounts nothing. */
function listKoaMiddleware(parent: object): Mounted[] {
  const { middleware } = parent as { middleware?: unknown };
  // Express 4's getter of that name throws.
  const router: { stack?: { stack?: unknown }[] } | undefined = Object.getOwnPropertyDescriptor(
    parent,
    'router',
  )?.value;
  const lists = Array.isArray(middleware) ? [middleware] : (router?.stack?.map?.((layer) => layer?.stack) ?? []);
  return lists
    .flat()
    .filter(isObject)
    .map((child) => ({ path: '', child }));
}

/** Everything that is mounted in an app, however deep, with its whole path. */
export function* listMounted(parent: object, above = '', ancestors: readonly object[] = []): Generator<Mounted> {
  for (const { path: own, child } of mounts.get(parent) ?? listKoaMiddleware(parent)) {
    if (ancestors.includes(child)) continue;
    const path = above + own.replace(/\/$/, '');
    yield { path, child };
    yield* listMounted(child, path, [...ancestors, parent]);
  }
}
