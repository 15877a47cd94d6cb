import type { Outcome } from '@routype/core/internal';
import {
  buildParams,
  DEFINITION,
  type DefinedRoute,
  decode,
  encodeLiteral,
  hasHandlers,
  Matcher,
  STRING,
  splitUrl,
  toOutcome,
  tooLong,
} from '@routype/core/internal';

// A route with guards and no handlers guards the native route that serves its path. The host's router is more
// lenient than ours, so the guards must also run for every other spelling that it takes as that path.

/** What the host's router overlooks, beside how characters are escaped. */
export interface Leniency {
  readonly case: boolean;
  readonly trailingSlash: boolean;
  readonly doubledSlashes: boolean;
  /** Whether a `;` ends the path. */
  readonly semicolon: boolean;
  /** Whether a parameter matches an empty segment. */
  readonly emptyParams?: boolean;
}

const guardsNative = (route: DefinedRoute): boolean => route.use.length > 0 && !hasHandlers(route);

/** Warns of guards that a type could switch off. */
export function warnOfTypedGuards(routes: readonly DefinedRoute[]): void {
  for (const route of routes.filter(guardsNative)) {
    const { syntax, warn } = route[DEFINITION];
    const typed = syntax.slots.find(({ members }) => !members.includes(STRING));
    if (!typed) continue;
    warn(
      `Route "${route.name}" (${route.pattern}) has guards but no handlers, and they do not run for text that the ` +
        `type of "${typed.name}" refuses. A native route would serve that unguarded. Write <${typed.name}> with no ` +
        'type, or give the route its handlers.',
    );
  }
}

/** The ways in which a host may read a path, from the most literal on. */
function readingsOf(path: string, leniency: Leniency): string[] {
  const respelled = (text: string, change: (decoded: string) => string): string =>
    text.replace(/[^/]+/g, (segment) => {
      const decoded = decode(segment);
      return decoded === undefined ? segment : encodeLiteral(change(decoded));
    });
  let bare = leniency.semicolon ? path.replace(/;.*/s, '') : path;
  const readings = [respelled(bare, String)];
  if (leniency.doubledSlashes) bare = bare.replace(/\/{2,}/g, '/');
  readings.push(respelled(bare, String));
  // Our matcher folds ASCII by itself. A host folds every script, and takes the Kelvin sign for a k.
  if (leniency.case) readings.push(respelled(bare, (text) => text.replace(/[^\0-~]+/g, (run) => run.toLowerCase())));
  if (leniency.emptyParams) readings.push(...readings.map((reading) => reading.replace(/\/(?=\/|$)/g, '/%00')));
  return [...new Set(readings)];
}

/** Finds the guarded route with no handlers that a path stands for, as the host reads it. */
export class NativeGuards {
  private readonly matcher: Matcher;

  private constructor(
    routes: readonly DefinedRoute[],
    private readonly leniency: Leniency,
  ) {
    // With 'redirect' either slash is found, and the exact one wins.
    const trailingSlash = leniency.trailingSlash ? 'redirect' : 'strict';
    this.matcher = new Matcher(routes, {
      trailingSlash,
      ignoreCase: leniency.case,
      maxUrlLength: Infinity,
      overlaps: true,
    });
  }

  /** `undefined` if no route is of this kind. */
  static for(routes: readonly DefinedRoute[], leniency: Leniency): NativeGuards | undefined {
    return routes.some(guardsNative)
      ? new NativeGuards(
          routes.filter((route) => !hasHandlers(route)),
          leniency,
        )
      : undefined;
  }

  /** `belowMount` takes the mount path off a reading, and gives `''` if it has another. */
  find(url: string, belowMount: (path: string) => string = String): Outcome | undefined {
    const [sent, query] = splitUrl(url);
    for (const path of readingsOf(sent, this.leniency).map(belowMount).filter(Boolean)) {
      // Unsafe text is let through: the host will serve it, so the guards must see it.
      const search = this.matcher.search(undefined, path, true);
      const { leaf } = search;
      if (search.budgetExceeded) return tooLong('The path is too long to tell whether it is guarded.');
      if (leaf && guardsNative(leaf.route)) {
        return toOutcome(leaf, buildParams(search, leaf, this.leniency.case), path + query, path.length);
      }
    }
    return undefined;
  }
}
