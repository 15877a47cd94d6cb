import { DEFINITION, type DefinedRoute, hasHandlers, type Outcome, splitUrl } from '@routype/core/internal';
import { type Leniency, LenientMatcher, listReadings } from './lenient';

/** A route with guards and no handlers guards the framework's route that serves its path. */
export const isGuardRoute = (route: DefinedRoute): boolean => route.use.length > 0 && !hasHandlers(route);

/** Finds the guarded routes with no handlers that match a URL, as the framework reads it. */
export class GuardRoutes {
  /** One for each group, so that a more specific route in another group cannot hide this group's guards. */
  private readonly matchers: readonly LenientMatcher[];

  constructor(
    routes: readonly DefinedRoute[],
    private readonly leniency: Leniency,
  ) {
    const byGroup = new Map<string, DefinedRoute[]>();
    const ids: object[] = [];
    const numberOf = (id: object): number => (ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1);
    for (const route of routes.filter(isGuardRoute)) {
      const key = route[DEFINITION].guardIds.map(numberOf).join();
      byGroup.set(key, [...(byGroup.get(key) ?? []), route]);
    }
    this.matchers = [...byGroup.values()].map((group) => new LenientMatcher(group, leniency));
  }

  get isEmpty(): boolean {
    return this.matchers.length === 0;
  }

  /** `stripMount` takes the mount path off a path, and returns `''` if it has another. */
  findAll(url: string, stripMount: (path: string) => string = String): Outcome[] {
    if (this.isEmpty) return [];
    const readings = listReadings(splitUrl(url)[0], this.leniency).map(stripMount).filter(Boolean);
    return this.matchers.flatMap((matcher) => matcher.match(undefined, readings, url) ?? []);
  }
}
