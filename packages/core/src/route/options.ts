/** How paths are matched. */
export interface MatchOptions {
  /**
   * What to do when only the trailing slash differs.
   * @default 'ignore', or on Fastify the instance's setting
   */
  trailingSlash?: 'ignore' | 'strict' | 'redirect';
  /**
   * `false` ignores ASCII case in literals and listed words.
   * @default true, or on Fastify the instance's setting
   */
  caseSensitive?: boolean;
  /**
   * A longer URL is a 414.
   * @default 16384
   */
  maxUrlLength?: number;
}

/** The options, with their defaults filled in. */
export interface Settings {
  readonly trailingSlash: 'ignore' | 'strict' | 'redirect';
  readonly ignoreCase: boolean;
  readonly maxUrlLength: number;
  /** Whether routes of one shape may take the same method. The first then wins. */
  readonly overlaps?: boolean;
}

/** Where a router keeps its settings, for the inspector. It is registered, as the CLI may be a second copy. */
export const SETTINGS: unique symbol = /* @__PURE__ */ Symbol.for('routype.settings');

/** Where on `globalThis` the CLI listens for routers, so that it knows the options of one that is not exported. */
export const ON_ROUTER: unique symbol = /* @__PURE__ */ Symbol.for('routype.onRouter');

/** The options of a router, or of nothing if `given` is a list of routes. */
export function optionsOfRouter(given: object): MatchOptions {
  const settings: Settings | undefined = Reflect.get(given, SETTINGS);
  if (!settings) return {};
  return {
    trailingSlash: settings.trailingSlash,
    caseSensitive: !settings.ignoreCase,
    maxUrlLength: settings.maxUrlLength,
  };
}

/** The options that `typedRouter` accepts beside those of matching. */
export const ROUTER_OPTIONS: readonly string[] = [
  'notFound',
  'methodNotAllowed',
  'badRequest',
  'onMatch',
  'onError',
  'bodyLimit',
  'validateResponses',
  'unguarded',
  'contracts',
];
