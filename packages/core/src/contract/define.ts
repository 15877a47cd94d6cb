import { checkMethods, checkSharedParts } from './check';
import { SHARED_RESPONSES, type StoredDeclaration } from './operation';
import type { MethodDeclaration, SchemaMap, SharedParts } from './types';

/** Creates the route of a contract. */
type CreateRoute<Options, Route> = (
  name: string,
  pattern: string,
  declare: (hasQueryKeys: boolean) => Readonly<Record<string, StoredDeclaration>>,
  options?: Options,
) => Route;

/** `contract`, before it gets its public types. */
export interface DefineContract<Options, Route> {
  (name: string, pattern: string, methods: unknown, options?: Options): Route;
  with(parts: unknown): DefineContract<Options, Route>;
}

function mergeHeaders(shared: SchemaMap, own: SchemaMap = {}): SchemaMap {
  const replaced = Object.keys(own).map((name) => name.toLowerCase());
  const kept = Object.entries(shared).filter(([name]) => !replaced.includes(name.toLowerCase()));
  return { ...Object.fromEntries(kept), ...own };
}

/** `headers` and `responses` merge by key. Any other part of `own` replaces the shared one. */
function merge(shared: SharedParts, own: MethodDeclaration): MethodDeclaration {
  return {
    ...own,
    ...(shared.security && !own.security && { security: shared.security }),
    ...(shared.tags && !own.tags && { tags: shared.tags }),
    ...(shared.headers && { headers: mergeHeaders(shared.headers, own.headers) }),
    ...(shared.responses && { responses: { ...shared.responses, ...own.responses } }),
  };
}

function applyShared(shared: SharedParts, own: MethodDeclaration): StoredDeclaration {
  if (own.responses || !shared.responses) return merge(shared, own);
  const { responses, ...others } = merge(shared, own);
  return { ...others, [SHARED_RESPONSES]: responses };
}

export function createContractFunction<Options, Route>(
  createRoute: CreateRoute<Options, Route>,
  shared?: SharedParts,
): DefineContract<Options, Route> {
  function contract(name: string, pattern: string, methods: unknown, options?: Options): Route {
    // Called after the name and the pattern are checked, so that a missing name is reported as that.
    function declare(hasQueryKeys: boolean): Record<string, StoredDeclaration> {
      checkMethods(name, methods, hasQueryKeys);
      const entries = Object.entries(methods);
      return Object.fromEntries(entries.map(([method, own]) => [method, shared ? applyShared(shared, own) : own]));
    }
    return createRoute(name, pattern, declare, options);
  }
  contract.with = (parts: unknown): DefineContract<Options, Route> => {
    checkSharedParts(parts);
    return createContractFunction(createRoute, merge(shared ?? {}, parts));
  };
  return contract;
}
