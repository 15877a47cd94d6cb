import type { MethodContract } from '@routype/core/internal';
import { isRecord, pathOf } from '@routype/core/internal';
import { verdictOf } from './verdict';

/** What a contract's handler returns, and an adapter sends as JSON. */
export interface Reply {
  readonly status: number;
  /** `undefined` for no body. */
  readonly body: unknown;
  readonly headers: readonly [name: string, value: string | string[]][];
}

/** Turns what a handler returned into the reply to send, or rejects. */
export type Settle = (returned: unknown) => Promise<Reply>;

export const isReply = (returned: unknown): returned is { status: number; body?: unknown; headers?: unknown } =>
  isRecord(returned) && typeof returned.status === 'number';

function headersOf(given: unknown): Reply['headers'] {
  const isSet = ([, value]: [string, unknown]): boolean => value !== undefined;
  const entries: [string, unknown][] =
    Symbol.iterator in Object(given) ? [...Object(given)] : Object.entries(given ?? {});
  return entries.filter(isSet).map(([name, value]) => [name, Array.isArray(value) ? value : String(value)]);
}

/** `handler` names the handler in errors. Hosts may show a message to the client, so none quotes the body. */
export const settleBy =
  (handler: string, responses: NonNullable<MethodContract['responses']>, validates: boolean): Settle =>
  async (returned) => {
    if (!isReply(returned)) {
      const what = returned === undefined ? 'nothing, and has not answered' : 'something else';
      throw new TypeError(`${handler} must return { status, body }. It returned ${what}.`);
    }
    const { status, body } = returned;
    const headers = headersOf(returned.headers);
    const schema = responses[status];
    if (schema === null) return { status, body: undefined, headers };
    if (!validates) return { status, body, headers };
    if (!schema) throw new TypeError(`${handler} returned the status ${status}, which its contract does not declare.`);

    const result = await verdictOf(schema, body);
    if (!result.issues) return { status, body: result.value, headers };
    const issues = [...result.issues].slice(0, 5).map((issue) => ({ path: pathOf(issue), message: issue.message }));
    const places = issues.map(({ path }) => path || 'its top').join(', ');
    throw new TypeError(`${handler} returned a ${status} body that its schema refuses, at ${places}.`, {
      cause: issues,
    });
  };
