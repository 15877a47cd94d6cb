import { type DefinedRoute, decode, encodeLiteral, Matcher, type Outcome, splitUrl } from '@routype/core/internal';

// A framework's router is more lenient than ours: Express also routes `/ADMIN/x` to `/admin/x`. Whatever guards or
// observes a framework route must match every URL that the framework takes for that path.

/** What the framework's router ignores, beside how characters are escaped. */
export interface Leniency {
  readonly case: boolean;
  readonly trailingSlash: boolean;
  readonly doubledSlashes: boolean;
  /** Whether a `;` ends the path. */
  readonly semicolon: boolean;
  /** Whether a parameter matches an empty segment, as on Fastify, which routes `/users/` to `/users/:id`. */
  readonly emptyParams: boolean;
}

/** Express and @koa/router ignore case and the last slash. Mounts and file servers merge slashes. */
export const MIDDLEWARE_LENIENCY: Leniency = {
  case: true,
  trailingSlash: true,
  doubledSlashes: true,
  semicolon: false,
  emptyParams: false,
};

/** Stands in for an empty segment, which none of our parameters matches. */
const EMPTY = '%00';

/** A path that has only one reading. */
const PLAIN_PATH = /^(?:\/[\w.~-]+)+$/;

/** The ways in which a framework may read a path, the most literal first. */
export function listReadings(path: string, leniency: Leniency): string[] {
  if (PLAIN_PATH.test(path)) return [path];
  const reencode = (text: string, change: (decoded: string) => string = String): string =>
    text.replace(/[^/]+/g, (segment) => {
      const decoded = decode(segment);
      return decoded === undefined ? segment : encodeLiteral(change(decoded));
    });
  const bare = leniency.semicolon ? path.replace(/;.*/s, '') : path;
  const merged = leniency.doubledSlashes ? bare.replace(/\/{2,}/g, '/') : bare;
  const readings = [reencode(bare), reencode(merged)];
  // Our matcher ignores ASCII case by itself. A framework lower-cases every script, and takes the Kelvin sign for a k.
  if (leniency.case) readings.push(reencode(merged, (text) => text.replace(/[^\0-~]+/g, (run) => run.toLowerCase())));
  if (leniency.emptyParams) readings.push(...readings.map((reading) => reading.replace(/\/(?=\/|$)/g, `/${EMPTY}`)));
  return [...new Set(readings)];
}

/** Matches as the framework's own router would. Unsafe text such as `..` matches too, as the framework will serve it. */
export class LenientMatcher {
  private readonly matcher: Matcher;

  constructor(routes: readonly DefinedRoute[], leniency: Leniency) {
    // With 'redirect' either slash is found, and the exact one wins.
    const trailingSlash = leniency.trailingSlash ? 'redirect' : 'strict';
    const ignoreCase = leniency.case;
    this.matcher = new Matcher(routes, { trailingSlash, ignoreCase, maxUrlLength: Infinity, overlaps: true });
  }

  /** The outcome for the first reading that matches. A 414 means that a path is too long to tell. */
  match(method: string | undefined, readings: readonly string[], url: string): Outcome | undefined {
    for (const path of readings) {
      const outcome = this.matcher.matchUnsafe(method, path, splitUrl(url)[1]);
      if (outcome.kind === 'not-found') continue;
      const params = ('params' in outcome && !url.includes(EMPTY) && outcome.params) || {};
      for (const name in params) if (params[name] === '\0') params[name] = '';
      return outcome;
    }
    return undefined;
  }
}
