import type { IncomingMessage } from 'node:http';
import { freeName, originForm } from '@routype/core/internal';
import type { FastifyInstance } from 'fastify';
import type { Registration, Visit } from './registration';

/** The constraint of the hidden route. Every other typed route's is its name. */
export const FALLBACK_KEY = '\0';

/** Hooks that guard by `request.url` expect a path, so an absolute target loses its origin here. */
function dropOrigin(raw: IncomingMessage & { originalUrl?: string }, visit: Visit): void {
  raw.originalUrl ??= visit.url;
  visit.url = originForm(visit.url) ?? visit.url;
  raw.url = visit.url;
}

/**
 * Lets our matcher choose among the routes on each node that Fastify's router reaches. When it
 * chooses none, Fastify goes on to its native routes. Gives the name of the constraint: each
 * registration has its own, so that none shares state with another.
 */
export function addConstraint(
  app: FastifyInstance,
  registration: Registration,
  fallbackClaims: (raw: IncomingMessage, visit: Visit) => boolean,
): string {
  const name = freeName('typedRoute', { has: (candidate) => app.hasConstraintStrategy(candidate) });
  app.addConstraintStrategy({
    name,
    // One parameter: with three, Fastify would take this for asynchronous.
    deriveConstraint: (raw) => raw as never,
    storage() {
      const stored = new Map<string, never>();
      return {
        set: (key: string, value) => void stored.set(key, value as never),
        // At boot Fastify asks by key, and for a request with what `deriveConstraint` gave.
        get(asked: string | IncomingMessage) {
          if (typeof asked === 'string') return stored.get(asked) ?? null;
          const visit = registration.current(asked);
          const winner = visit.found && stored.get(visit.found.name);
          if (winner && visit.url[0] !== '/') dropOrigin(asked, visit);
          return (
            winner ??
            (stored.has(FALLBACK_KEY) && fallbackClaims(asked, visit) ? (stored.get(FALLBACK_KEY) as never) : null)
          );
        },
      };
    },
  });
  return name;
}
