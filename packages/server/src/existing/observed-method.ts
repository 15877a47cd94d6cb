import { type AnyIssue, andThen, isThenable, type MaybePromise, type Operation } from '@routype/core/internal';
import { REQUEST_PARTS, type ValidatePart } from '../request/parts';
import { type Finding, type Mismatch, MismatchLog } from './compare/mismatch';

/** What `observe` keeps for one method of one contract. */
export class ObservedMethod {
  requests = 0;
  mismatches = 0;
  readonly seenStatuses: Set<number> = new Set();
  /** What validates each part of a request that the operation declares. */
  readonly parts: readonly (readonly [AnyIssue['in'], ValidatePart])[];
  private readonly log: MismatchLog = new MismatchLog();

  constructor(
    readonly name: string,
    readonly method: string,
    readonly operation: Operation,
    private readonly onMismatch: ((mismatch: Mismatch) => unknown) | undefined,
  ) {
    this.parts = REQUEST_PARTS.flatMap((part) => {
      const validate = part.prepare(operation);
      return validate ? [[part.in, validate] as const] : [];
    });
  }

  report(status: number, side: Mismatch['side'], find: () => MaybePromise<Finding[]>): void {
    const { name, method, onMismatch } = this;
    const logError = (error: unknown): void =>
      console.error(`routype: observing ${method} of "${name}" failed:`, error);
    try {
      const result = andThen(find(), (findings) => {
        if (findings.length === 0) return undefined;
        this.mismatches++;
        if (!onMismatch) return this.log.report({ name, method, status, side }, findings);
        return onMismatch({
          name,
          method,
          status,
          side,
          issues: findings.map(({ name, message }) => ({ name, message })),
        });
      });
      if (isThenable(result)) result.then(undefined, logError);
    } catch (error) {
      logError(error);
    }
  }
}
