import type { RouteMatch } from '../match';
import type { HttpResponse } from '../response/types';
import { toResponse } from '../response/validate';

/** They describe the response that the handler had begun, and not the one that replaces it. */
const CONTENT_HEADERS = ['content-type', 'content-length', 'content-disposition', 'content-encoding'];

/**
 * Asks `onError` for a response to an error. Rejects with the error that the framework should handle instead.
 * `store` is where the framework keeps the response's headers.
 */
export async function handleError(
  match: RouteMatch,
  error: unknown,
  store: { removeHeader(name: string): unknown } = match.res,
): Promise<HttpResponse> {
  const { res, request, endpoint } = match;
  const returned = res.headersSent ? undefined : await endpoint.options.onError?.(error, request);
  if (returned === undefined || returned === null || res.headersSent) throw error;
  const response = await toResponse(match, returned, 'onError');
  for (const name of CONTENT_HEADERS) store.removeHeader(name);
  return response;
}
