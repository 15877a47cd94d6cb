import { type AnyIssue, type AnySchema, issuePath, MAX_ISSUES, type SchemaIssue } from '@routype/core/internal';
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
export const loggedPath = (schema: AnySchema, path: PropertyKey[]): string =>
  maskPath(schema, path).replace(/(?<=^|\.)\d+(?=\.|$)/g, '*');

export const toFindings = (schema: AnySchema, issues: readonly SchemaIssue[]): Finding[] =>
  [...issues].slice(0, MAX_ISSUES).map((issue) => {
    const path = issuePath(issue);
    const logged = `${loggedPath(schema, path) || 'the body'} is invalid`;
    return finding(truncate(path.map(String).join('.')), truncate(issue.message), logged);
  });

export const fromIssues = (issues: readonly AnyIssue[]): Finding[] =>
  issues.map(({ in: part, name = '', message }) =>
    finding(name, message, `the ${part}${name && ` "${name}"`} is invalid`),
  );

/** The same findings, each with one more sentence that names its cause. */
export const withCause = (findings: readonly Finding[], cause: string): Finding[] =>
  findings.map(({ name, message, logged }, index) => ({
    name,
    message: `${message.replace(/\.?$/, '.')} ${cause}.`,
    logged: index === findings.length - 1 ? `${logged.replace(/\.$/, '')}. ${cause}` : logged,
  }));

/** For each method of a contract, and each side. It bounds the memory, whatever keys clients send. */
const MAX_LOGGED = 100;

/** The default `onMismatch`, for one method of one contract: logs each distinct mismatch once. */
export class MismatchLog {
  private readonly logged = { request: new Set<string>(), response: new Set<string>() };

  report({ name, method, status, side }: Omit<Mismatch, 'issues'>, findings: readonly Finding[]): void {
    const logged = this.logged[side];
    const isNew = (text: string): boolean =>
      logged.size < MAX_LOGGED && !logged.has(`${status} ${text}`) && Boolean(logged.add(`${status} ${text}`));
    const lines = findings.map((each) => each.logged.replace(/\.$/, '')).filter(isNew);
    if (lines.length === 0) return;
    const what = side === 'request' ? `a request that got a ${status}` : `a ${status} response`;
    const last = logged.size === MAX_LOGGED ? ' No more will be logged for it.' : '';
    console.warn(
      `routype: ${method} of "${name}" has ${what} that does not match its contract: ${lines.join('; ')}.${last}`,
    );
  }
}
