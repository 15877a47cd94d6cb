import { DEFINITION, type DefinedRoute, formatTypes } from '@routype/core/internal';
import type { RequestAdapter } from '../adapter';
import { isGuardRoute } from './guard-routes';

// Start-up warnings about guards that would not run when their author expects them to.

function findTypedGuard(route: DefinedRoute): string | undefined {
  if (!isGuardRoute(route)) return undefined;
  const typed = route[DEFINITION].syntax.slots.find(({ members }) => !/(^|\|)string($|\|)/.test(formatTypes(members)));
  return (
    typed &&
    `has guards but no handlers, and they do not run for a value that the type of "${typed.name}" rejects. ` +
      `The framework's route would serve that unguarded. Write <${typed.name}> with no type, or give the route its handlers.`
  );
}

/** `app.all('/admin/*', guard)` is Express's idiom for a guard. Here only the most specific route runs. */
function findAllAsGuard(route: DefinedRoute, adapter: RequestAdapter): string | undefined {
  const { ALL, ...named } = route.handlers;
  const isShadowed =
    Object.keys(named).length > 0 || route[DEFINITION].syntax.slots.some(({ kind }) => kind === 'rest');
  if (!ALL || !isShadowed || !adapter.takesNext(adapter.splitHandlers(ALL).handler)) return undefined;
  return (
    'has an ALL handler that takes next, like a guard. Only one route and method runs for a request, so it does not ' +
    'run before a more specific one. Put a guard in a group: group(prefix, { use: [guard] }, ...).'
  );
}

export function warnOfWeakGuards(route: DefinedRoute, adapter: RequestAdapter): void {
  const warning = findTypedGuard(route) ?? findAllAsGuard(route, adapter);
  if (warning) route[DEFINITION].warn(`Route "${route.name}" (${route.pattern}) ${warning}`);
}
