import type { Method } from '../methods';

/** A Standard Schema: one of Zod, Valibot, ArkType or their like. It may be asynchronous. */
export interface AnySchema {
  readonly '~standard': object;
}

/** What a contract says about one method. */
export interface MethodContract {
  /** Checks the request's body. */
  readonly body?: AnySchema;
  /** For each status, the schema of its body, or `null` for no body. */
  readonly responses?: { readonly [status: number]: AnySchema | null };
  readonly summary?: string;
  readonly description?: string;
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
  /** As in OpenAPI: `[{ token: [] }]`. */
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[];
  readonly operationId?: string;
}

/** What `contract` accepts after the pattern. */
export type ContractMethods = { readonly [Key in Exclude<Method, 'ALL'>]?: MethodContract };
