import type { RouteMatch } from '../match';
import type { Header } from './types';

/** A response as the user's code returned it, with its headers validated. */
export interface Draft {
  readonly match: RouteMatch;
  /** Which of the user's functions returned it. */
  readonly source: 'handler' | 'guard' | 'context' | 'onError';
  readonly status: number;
  readonly headers: readonly Header[];
  readonly body: unknown;
}

/** The error for an invalid response. Frameworks may show a message to the client, so none quotes the body. */
export function invalidResponse(
  { match, source }: Pick<Draft, 'match' | 'source'>,
  what: string,
  cause?: unknown,
): TypeError {
  const { method, route } = match.endpoint;
  const subject = {
    handler: `The ${method} handler`,
    guard: 'A guard',
    context: 'A context',
    onError: 'onError, for an error',
  }[source];
  return new TypeError(
    `${subject} of "${route.name}"${source === 'onError' ? ',' : ''} ${what}.`,
    cause ? { cause } : undefined,
  );
}

export const validatesResponses = ({ endpoint }: RouteMatch): boolean => endpoint.options.validateResponses !== false;
