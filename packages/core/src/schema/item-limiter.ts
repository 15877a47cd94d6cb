import { andThen, type MaybePromise } from '../values';

// A library collects every issue, and starts every asynchronous check at once. 340,000 empty rows are 1 MB of JSON, and
// their issues or their promises fill the heap. So a large body is validated by a copy of the schema, in which each
// list, record and object passes its items through an `ItemLimiter`.

/** More than a 400 lists. */
export const ENOUGH_ISSUES = 20;

/** How many asynchronous items of one list are validated at a time. */
const MAX_RUNNING = 100;

/** How one library validates the items of one list. It is made once, as a closure for each item would cost too much. */
export interface ItemRunner<Input, Result> {
  validate(input: Input, context: object): MaybePromise<Result>;
  /** How many issues the list has, given that it had `before` without this item. */
  count(result: Result, before: number, input: Input): number;
  /** The result for an item that is not validated, as its list is invalid already. */
  skip(input: Input, isFirst: boolean): Result;
}

/** The state of one list in one body. */
class Run {
  private issues = 0;
  private skipped = 0;
  private running = 0;
  /** The items that must wait, in batches. Each batch starts when all before it have finished. */
  private readonly batches: Batch[] = [];

  add<Input, Result>(runner: ItemRunner<Input, Result>, input: Input, context: object): MaybePromise<Result> {
    if (this.running < MAX_RUNNING) return this.validate(runner, input, context);
    const last = this.batches.at(-1);
    const batch = last && last.items.length < MAX_RUNNING ? last : this.addBatch(context);
    batch.runners.push(runner as ItemRunner<unknown, unknown>);
    batch.items.push(input);
    return batch.started.then(batch.validateNext) as Promise<Result>;
  }

  private addBatch(context: object): Batch {
    let start = (): void => {};
    const started = new Promise<void>((resolve) => {
      start = resolve;
    });
    const validateNext = (): unknown => {
      try {
        return this.validate(batch.runners.shift() as ItemRunner<unknown, unknown>, batch.items.shift(), context);
      } finally {
        if (batch.items.length === 0) this.startNextIfIdle();
      }
    };
    const batch: Batch = { runners: [], items: [], started, start, validateNext };
    this.batches.push(batch);
    return batch;
  }

  private startNextIfIdle(): void {
    if (this.running === 0) this.batches.shift()?.start();
  }

  private validate<Input, Result>(
    runner: ItemRunner<Input, Result>,
    input: Input,
    context: object,
  ): MaybePromise<Result> {
    if (this.issues >= ENOUGH_ISSUES) return runner.skip(input, this.skipped++ === 0);
    const counted = andThen(runner.validate(input, context), (result) => {
      this.issues = runner.count(result, this.issues, input);
      return result;
    });
    if (!(counted instanceof Promise)) return counted;
    this.running++;
    return counted.finally(() => {
      this.running--;
      this.startNextIfIdle();
    });
  }
}

interface Batch {
  readonly runners: ItemRunner<unknown, unknown>[];
  readonly items: unknown[];
  readonly started: Promise<void>;
  readonly start: () => void;
  readonly validateNext: () => unknown;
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
  item<Input, Result>(runner: ItemRunner<Input, Result>, input: Input, context: object): MaybePromise<Result> {
    return this.current ? this.current.add(runner, input, context) : runner.validate(input, context);
  }
}
