import { type AnySchema, isRecord, issuePath, MAX_ISSUES, type SchemaIssue } from '@routype/core/internal';
import { truncate } from '../../errors';
import { maskPath } from '../../response/paths';

/** A way in which a request or a response differs from its contract. */
export interface Mismatch {
  /** The contract's name. */
  name: string;
  method: string;
  status: number;
  side: 'request' | 'response';
  /** `name` is the parameter, the header or the place in the body, or `''` for the whole. */
  issues: { name: string; message: string }[];
}

/** An issue, and how the default log words it: with no value, as a schema's message may quote one. */
export interface Finding {
  readonly name: string;
  readonly message: string;
  readonly logged: string;
}

export const finding = (name: string, message: string, logged = message): Finding => ({ name, message, logged });

/** Every item of a list has the same mistake, so they are logged as one. */
const loggedPath = (schema: AnySchema, path: PropertyKey[]): string =>
  maskPath(schema, path).replace(/(?<=^|\.)\d+(?=\.|$)/g, '*');

export const toFindings = (schema: AnySchema, issues: readonly SchemaIssue[]): Finding[] =>
  [...issues].slice(0, MAX_ISSUES).map((issue) => {
    const path = issuePath(issue);
    const logged = `${loggedPath(schema, path) || 'the body'} is invalid`;
    return finding(truncate(path.map(String).join('.')), truncate(issue.message), logged);
  });

/** The fields that were sent and that the schema's output lacks. */
export function findStripped(schema: AnySchema, sent: unknown, output: unknown): Finding[] {
  const findings: Finding[] = [];
  const path: PropertyKey[] = [];
  function visit(before: unknown, after: unknown): void {
    if (Array.isArray(before) && Array.isArray(after)) {
      for (let index = 0; index < before.length; index++) enter(index, before[index], after[index]);
    } else if (isRecord(before) && isRecord(after)) {
      for (const key in before) {
        if (Object.hasOwn(after, key)) enter(key, before[key], after[key]);
        else if (findings.length < MAX_ISSUES) {
          // The key may be a client's, so it is kept from forging a line of the log.
          const logged = [loggedPath(schema, path), key.slice(0, 64).replace(/\p{C}/gu, '?')].filter(Boolean).join('.');
          const name = truncate([...path, key].map(String).join('.'));
          findings.push(
            finding(name, 'The contract does not declare it, so it would be stripped.', `${logged} would be stripped`),
          );
        }
      }
    }
  }
  function enter(key: PropertyKey, before: unknown, after: unknown): void {
    if (typeof before !== 'object' || before === after) return;
    path.push(key);
    visit(before, after);
    path.pop();
  }
  visit(sent, output);
  return findings;
}

/** For each method of a contract, and each side. It bounds the memory, whatever keys clients send. */
const MAX_LOGGED = 100;

/** The default `onMismatch`, for one method of one contract: logs each distinct mismatch once. */
export class MismatchLog {
  private readonly logged = { request: new Set<string>(), response: new Set<string>() };

  report({ name, method, status, side }: Omit<Mismatch, 'issues'>, findings: readonly Finding[]): void {
    const logged = this.logged[side];
    const isNew = (text: string): boolean =>
      logged.size < MAX_LOGGED && !logged.has(`${status} ${text}`) && Boolean(logged.add(`${status} ${text}`));
    const lines = findings.map((each) => each.logged).filter(isNew);
    if (lines.length === 0) return;
    const what = side === 'request' ? `a request that got a ${status}` : `a ${status} response`;
    const last = logged.size === MAX_LOGGED ? ' No more will be logged for it.' : '';
    console.warn(
      `routype: ${method} of "${name}" has ${what} that does not match its contract: ${lines.join('; ')}.${last}`,
    );
  }
}
