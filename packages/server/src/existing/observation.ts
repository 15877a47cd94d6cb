import { type AnyIssue, andThen, isRecord, type MaybePromise, type Operation } from '@routype/core/internal';
import type { IncomingMessage } from 'http';
import { isThenable } from '../errors';
import { REQUEST_PARTS, type ValidatePart } from '../request/parts';
import { keepDates } from './capture/json-form';
import { whenParsed } from './capture/parsed-body';
import { classifyBody, readJson, type SentBody } from './capture/sent';
import { compareRequest, compareResponse, fromIssues, type ObservedBody } from './compare/contract';
import { type Finding, type Mismatch, MismatchLog } from './compare/mismatch';

/** A larger body is not copied, and so not validated. */
const MAX_OBSERVED_BYTES = 1_048_576;

/** What `observe` keeps for one method of one contract. */
export class ObservedMethod {
  requests = 0;
  mismatches = 0;
  readonly seenStatuses: Set<number> = new Set();
  /** What validates each part of a request that the operation declares. */
  readonly parts: readonly ValidatePart[];
  private readonly log: MismatchLog = new MismatchLog();

  constructor(
    readonly name: string,
    readonly method: string,
    readonly operation: Operation,
    private readonly onMismatch: ((mismatch: Mismatch) => unknown) | undefined,
  ) {
    this.parts = REQUEST_PARTS.flatMap((part) => part.prepare(operation) ?? []);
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

/** Never throws: a `toJSON` or a getter that does will throw for the framework too. */
function copyBody(body: SentBody): ObservedBody {
  try {
    return body.kind === 'stream' ? 'unseen' : (readJson(body, undefined, MAX_OBSERVED_BYTES) ?? 'not-json');
  } catch {
    return 'unseen';
  }
}

/** One request that `observe` is watching. The adapter shows it the bodies as they pass, and then calls `finish`. */
export class Observation {
  private requestBody: ObservedBody | undefined = undefined;
  private responseBody: ObservedBody = 'unseen';
  /** Whether the framework's route has each invalid value as a parameter. If not, it is another route, such as `/users/me`. */
  private isSameRoute: boolean;

  constructor(
    private readonly observed: ObservedMethod,
    private readonly req: IncomingMessage,
    private readonly urlIssues: readonly AnyIssue[],
    /** Whether only a lenient router takes the URL for this path. */
    private readonly isLenient: boolean,
    /** The values that the contract's parameter types reject. */
    private readonly invalidValues: readonly string[],
  ) {
    this.isSameRoute = invalidValues.length === 0;
  }

  get wantsRequestBody(): boolean {
    return this.observed.operation.bodies.length > 0;
  }

  seeRequestBody(parsed: unknown): void {
    const isText = typeof parsed === 'string';
    if (this.wantsRequestBody)
      this.requestBody ??= copyBody(isText ? { kind: 'value', value: parsed } : classifyBody(parsed));
  }

  /** Copies `holder.body` as soon as a parser sets it, before a controller can edit it. */
  watchRequestBody(holder: { body?: unknown }): void {
    if (this.wantsRequestBody) whenParsed(holder, this.req, (parsed) => this.seeRequestBody(parsed));
  }

  /** `params` are the framework route's own. */
  seeResponse(body: SentBody, params: unknown): void {
    if (this.observed.operation.isExhaustive) this.responseBody = copyBody(body);
    const values = !this.isSameRoute && isRecord(params) ? Object.values(params) : [];
    this.isSameRoute ||= this.invalidValues.every((value) => values.includes(value));
  }

  /** For a serializer that may leave fields out. Its text is the JSON form, and the value only says where the `Date`s were. */
  seeSerialized(text: string, value: unknown, params: unknown): void {
    this.seeResponse({ kind: 'serialized', value: text }, params);
    const written = this.responseBody;
    if (typeof written === 'string' || !/\dT\d\d:/.test(text)) return;
    const given = copyBody({ kind: 'value', value });
    if (typeof given !== 'string' && given.hasDates)
      this.responseBody = { value: keepDates(written.value, given.value), hasDates: true };
  }

  /** Call it once the response is sent. */
  finish(status: number, readHeader: (name: string) => unknown): void {
    const { observed, req, urlIssues } = this;
    // The framework's 404 shows that it did not route this URL to the path after all.
    if (!this.isSameRoute || (this.isLenient && status === 404)) return;
    observed.requests++;
    observed.seenStatuses.add(status);
    const { operation } = observed;
    if (status < 400 && (urlIssues.length > 0 || observed.parts.length > 0)) {
      observed.report(status, 'request', () =>
        andThen(compareRequest(observed.parts, req.headers, req.url ?? '', this.requestBody ?? 'unseen'), (found) => [
          ...fromIssues(urlIssues),
          ...found,
        ]),
      );
    }
    observed.report(status, 'response', () =>
      compareResponse(operation, status, readHeader, req.method === 'HEAD' ? 'unseen' : this.responseBody),
    );
  }
}
