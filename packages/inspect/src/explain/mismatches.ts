import {
  distance,
  isOpenEnded,
  isSlot,
  labelOf,
  PathProbe,
  type Segment,
  type Settings,
  startsRest,
  type Variant,
} from '@routype/core/internal/syntax';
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
  readonly probe: PathProbe;

  constructor(
    path: string,
    private readonly settings: Settings,
  ) {
    this.probe = new PathProbe(path);
  }

  /** `at` is on the slash before the text. */
  private faultIn(segments: Segment[], at: number, end: number): Fault | undefined {
    const { probe, settings } = this;
    if (probe.fits(segments, at, end, settings.fold)) return undefined;

    const raw = probe.path.slice(at + 1, end);
    const { text, refusal = 'holds unsafe text' } = probe.read(at + 1, end);
    const wanted = segments.map(segmentText).join('/');
    const [first, second] = segments.flat();
    const fault = (message: string, weight: number): Fault => ({ start: at + 1, end, message, weight });

    if (probe.fits(segments, at, end, true)) return fault(`the case differs: expected ${wanted}`, 0.1);
    if (probe.fits(segments, at, end, settings.fold, true)) return fault(`refused: "${raw}" ${refusal}`, 0.1);
    if (raw === '') return fault(`expected ${wanted}, but the segment is empty or missing`, 0.6);
    if (!first || second) return fault(`"${raw}" does not fit ${wanted}`, 0.6);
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
  faultsOf(variant: Variant): Fault[] {
    const { segments, slash } = variant;
    const { path, end } = this.probe;
    const faults: Fault[] = [];
    const open = isOpenEnded(variant);
    let at = 0;
    for (const [index, segment] of segments.entries()) {
      if (startsRest(segment)) {
        const fault = this.faultIn(segments.slice(index), at, open && this.probe.slash ? end + 1 : end);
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
      const stop = this.probe.segmentEnd(at + 1);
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
    } else if (this.settings.trailingSlash === 'strict' && !open && slash !== this.probe.slash) {
      const message = slash ? 'the trailing slash is missing' : 'the pattern has no trailing slash';
      faults.push({ start: end, end: end + 1, message, weight: 0.1 });
    }
    return faults;
  }
}
