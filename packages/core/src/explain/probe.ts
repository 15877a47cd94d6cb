import { newSearch, type Search, segmentEnd } from '../match/search';
import { NO_MATCH, OUT_OF_BUDGET, split } from '../match/split';
import type { Segment } from '../pattern/syntax';
import { buildSteps } from '../tree/steps';
import { decode, findUnsafeReason } from '../url/decode';
import { normalizeEscapes } from '../url/encode';

/** Runs the real matcher on parts of one path, so that `explain` can say which segment fails. */
export class PathProbe {
  /** The path in the encoding that literals have. Offsets refer to it. */
  readonly path: string;
  /** Where it ends, before any trailing slash. */
  readonly end: number;
  readonly slash: boolean;

  constructor(sent: string) {
    this.path = normalizeEscapes(sent);
    ({ end: this.end, slash: this.slash } = this.search(false, false));
  }

  /** Where the segment that holds an offset ends. */
  segmentEnd(at: number): number {
    return segmentEnd(this.search(false, false), at);
  }

  /** Whether segments match from the slash at `at` to `end`. `lenient` lets unsafe text through. */
  fits(segments: readonly Segment[], at: number, end: number, ignoreCase: boolean, lenient = false): boolean {
    const result = split(this.search(ignoreCase, lenient), buildSteps(segments, ignoreCase), at, end, false, undefined);
    return result !== NO_MATCH && result !== OUT_OF_BUDGET;
  }

  /** Decodes part of the path, and says why it is unsafe, if it is. */
  read(start: number, end: number): { text: string | undefined; unsafeReason: string | undefined } {
    const text = decode(this.path.slice(start, end));
    return { text, unsafeReason: findUnsafeReason(text, true) };
  }

  private search(ignoreCase: boolean, lenient: boolean): Search {
    return newSearch(undefined, this.path, this.path.length, ignoreCase, lenient);
  }
}
