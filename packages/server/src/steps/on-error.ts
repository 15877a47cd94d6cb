import type { RouteMatch } from '../match';
import type { HttpResponse } from '../response/types';
import { toResponse } from '../response/validate';

/** They describe the response that the handler had begun, and not the one that replaces it. */
const CONTENT_HEADERS = ['content-type', 'content-length', 'content-disposition', 'content-encoding'];

/** Asks `onError` for a response to an error. Rejects with the error that the framework should handle instead. */
export async function handleError(match: RouteMatch, error: unknown): Promise<HttpResponse> {
  const { res, request, endpoint } = match;
  const returned = res.headersSent ? undefined : await endpoint.options.onError?.(error, request);
  if (returned === undefined || returned === null || res.headersSent) throw error;
  const response = await toResponse(match, returned, 'onError');
  for (const name of CONTENT_HEADERS) res.removeHeader(name);
  return response;
}
