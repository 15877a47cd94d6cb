import type { AnySchema, DefinedRoute } from '@routype/core/internal';
import { type Settle, settleBy } from './reply';

/** What a router checks for one method of a contract. */
export interface Terms {
  readonly body: AnySchema | undefined;
  /** Set if the method declares its responses. */
  readonly settle: Settle | undefined;
}

/** `undefined` for a route that is no contract. */
export function termsOf(
  { name, methods }: DefinedRoute,
  method: string,
  { validateResponses = true }: { readonly validateResponses?: boolean },
): Terms | undefined {
  const declared = methods?.[method] ?? (method === 'HEAD' ? methods?.GET : undefined);
  if (!declared) return undefined;
  const { body, responses } = declared;
  return { body, settle: responses && settleBy(`The ${method} handler of "${name}"`, responses, validateResponses) };
}
