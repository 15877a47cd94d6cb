import { andThen, type MaybePromise } from '../values';

// A library collects every issue, and starts every asynchronous check at once. 340,000 empty rows are 1 MB of JSON, and
// their issues or their promises fill the heap. So a large body is validated by a copy of the schema, in which each
// list, record and object passes its items through an `ItemLimiter`.

/** More than a 400 lists. */
export const ENOUGH_ISSUES = 20;

/** How many asynchronous items of one list are validated at a time. */
const MAX_RUNNING = 100;

/** How one library reads and makes the result for an item. */
export interface ItemResults<Result> {
  /** How many issues the list has, given that it had `before` without this item. */
  count(result: Result, before: number): number;
  /** The result for an item that is not validated, as its list is invalid already. */
  skip(isFirst: boolean): Result;
}

/** The state of one list in one body. */
class Run {
  issues = 0;
  skipped = 0;
  running = 0;
  /** What starts each item that had to wait, and how many of those have started. */
  readonly waiting: (() => void)[] = [];
  started = 0;

  validate<Result>(validate: () => MaybePromise<Result>, results: ItemResults<Result>): MaybePromise<Result> {
    if (this.issues >= ENOUGH_ISSUES) return results.skip(this.skipped++ === 0);
    if (this.running >= MAX_RUNNING)
      return new Promise<Result>((resolve, reject) => {
        this.waiting.push(() => {
          try {
            resolve(this.validate(validate, results));
          } catch (error) {
            reject(error);
          }
        });
      });
    const counted = andThen(validate(), (result) => {
      this.issues = results.count(result, this.issues);
      return result;
    });
    if (!(counted instanceof Promise)) return counted;
    this.running++;
    return counted.finally(() => {
      this.running--;
      while (this.running < MAX_RUNNING && this.started < this.waiting.length) this.waiting[this.started++]?.();
    });
  }
}

/** One for each list, record or object in a schema. Libraries start all of its items before `within` returns. */
export class ItemLimiter {
  private current: Run | undefined = undefined;

  /** Validates the list itself. */
  within<Result>(validate: () => Result): Result {
    const outer = this.current;
    this.current = new Run();
    try {
      return validate();
    } finally {
      this.current = outer;
    }
  }

  /** Validates one of its items. */
  item<Result>(validate: () => MaybePromise<Result>, results: ItemResults<Result>): MaybePromise<Result> {
    return this.current ? this.current.validate(validate, results) : validate();
  }
}
