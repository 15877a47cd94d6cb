import {
  decode,
  distance,
  isBareRest,
  isSlot,
  labelOf,
  NOTHING,
  newSearch,
  type Piece,
  refusalOf,
  type Search,
  type Settings,
  segmentEnd,
  split,
  startsRest,
  stepsOf,
  type Variant,
} from '@routype/core/internal';
import { segmentText, withArticle } from './describe';

/** A place where a path and a pattern part ways. */
export interface Fault {
  readonly start: number;
  readonly end: number;
  readonly message: string;
  /** From near 0, for a slip, to 1, for text that has nothing to do with the pattern. */
  readonly weight: number;
}

/** Compares a path with patterns, segment by segment. Whether a segment fits is the real matcher's answer. */
export class Comparison {
  readonly search: Search;
  private readonly folded: Search;
  private readonly lenient: Search;

  constructor(
    target: string,
    private readonly settings: Settings,
  ) {
    this.search = newSearch(undefined, target, settings.fold, false, 'respelled');
    this.folded = newSearch(undefined, target, true, false, 'respelled');
    this.lenient = newSearch(undefined, target, settings.fold, true, 'respelled');
  }

  /** `at` is on the slash before the text. */
  private faultIn(segments: Piece[][], at: number, end: number): Fault | undefined {
    // A copy, so that each question has a whole budget.
    const fits = (search: Search): boolean =>
      Boolean(split({ ...search }, stepsOf(segments, search.fold), at, end, NOTHING));
    if (fits(this.search)) return undefined;

    const raw = this.search.path.slice(at + 1, end);
    const text = decode(raw);
    const wanted = segments.map(segmentText).join('/');
    const first = segments[0]?.[0] as Piece;
    const alone = segments.length === 1 && segments[0]?.length === 1;
    const fault = (message: string, weight: number): Fault => ({ start: at + 1, end, message, weight });

    if (fits(this.folded)) return fault(`the case differs: expected ${wanted}`, 0.1);
    if (fits(this.lenient)) return fault(`refused: "${raw}" ${refusalOf(text, true) ?? 'holds unsafe text'}`, 0.1);
    if (raw === '') return fault(`expected ${wanted}, but the segment is empty or missing`, 0.6);
    if (!alone) return fault(`"${raw}" does not fit ${wanted}`, 0.6);
    if (isSlot(first)) {
      const expected =
        first.kind === 'words' ? `one of ${first.members.join(', ')}` : withArticle(labelOf(first.members));
      return fault(`"${raw}" is not ${expected}`, first.kind === 'words' ? 0.6 : 0.3);
    }
    if (text === first.text) return fault(`a literal matches only as a browser sends it: expected "${wanted}"`, 0.1);
    const edits = distance(raw.slice(0, 64), first.text.slice(0, 64)) / Math.max(raw.length, first.text.length);
    return fault(`expected "${wanted}", not "${raw}"`, edits <= 0.4 && raw.length <= 64 ? 0.4 : 1);
  }

  /** Every place where the path fails the variant, from the left. */
  faultsOf({ segments, slash }: Variant): Fault[] {
    const { path, end } = this.search;
    const faults: Fault[] = [];
    const open = !slash && isBareRest(segments.at(-1));
    let at = 0;
    for (const [index, segment] of segments.entries()) {
      if (startsRest(segment)) {
        const fault = this.faultIn(segments.slice(index), at, open && this.search.slash ? end + 1 : end);
        if (fault) faults.push(fault);
        at = end;
        break;
      }
      if (at >= end) {
        const missing = segments.slice(index);
        const message = `the path ends before /${missing.map(segmentText).join('/')}`;
        return [...faults, { start: end, end, message, weight: 0.5 * missing.length }];
      }
      for (; path[at + 1] === '/' && at + 1 < end; at++) {
        faults.push({ start: at, end: at + 2, message: 'slashes are not merged', weight: 0.1 });
      }
      const stop = segmentEnd(this.search, at + 1);
      const fault = this.faultIn([segment], at, stop);
      if (fault) faults.push(fault);
      at = stop;
    }

    if (at < end) {
      const extra = path.slice(at, end);
      faults.push({
        start: at,
        end,
        message: `the pattern ends before ${extra}`,
        weight: 0.5 * (extra.split('/').length - 1),
      });
    } else if (this.settings.trailingSlash === 'strict' && !open && slash !== this.search.slash) {
      const message = slash ? 'the trailing slash is missing' : 'the pattern has no trailing slash';
      faults.push({ start: end, end: end + 1, message, weight: 0.1 });
    }
    return faults;
  }
}
