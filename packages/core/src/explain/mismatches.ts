import { isSlot, type Segment, type Variant } from '../pattern/syntax';
import { isOpenEnded, startsRest } from '../pattern/variants';
import type { Settings } from '../route/options';
import { distance } from '../suggest';
import { formatTypes } from '../types/param-type';
import { segmentText, withArticle } from './format';
import { PathProbe } from './probe';

/** A place where a path does not match a pattern. */
export interface Problem {
  readonly start: number;
  readonly end: number;
  readonly message: string;
  /** From near 0, for a typo, to 1, for text that has nothing to do with the pattern. */
  readonly weight: number;
}

/** Compares a path with patterns, segment by segment, using the real matcher. */
export class Comparison {
  readonly probe: PathProbe;

  constructor(
    path: string,
    private readonly settings: Settings,
  ) {
    this.probe = new PathProbe(path);
  }

  /** `at` is on the slash before the text. */
  private findProblem(segments: Segment[], at: number, end: number): Problem | undefined {
    const { probe, settings } = this;
    if (probe.fits(segments, at, end, settings.ignoreCase)) return undefined;

    const raw = probe.path.slice(at + 1, end);
    const { text, unsafeReason = 'holds unsafe text' } = probe.read(at + 1, end);
    const wanted = segments.map(segmentText).join('/');
    const [first, second] = segments.flat();
    const problem = (message: string, weight: number): Problem => ({ start: at + 1, end, message, weight });

    if (probe.fits(segments, at, end, true)) return problem(`the case differs: expected ${wanted}`, 0.1);
    if (probe.fits(segments, at, end, settings.ignoreCase, true))
      return problem(`rejected: "${raw}" ${unsafeReason}`, 0.1);
    if (raw === '') return problem(`expected ${wanted}, but the segment is empty or missing`, 0.6);
    if (!first || second) return problem(`"${raw}" does not fit ${wanted}`, 0.6);
    if (isSlot(first)) {
      const expected =
        first.kind === 'words' ? `one of ${first.members.join(', ')}` : withArticle(formatTypes(first.members));
      return problem(`"${raw}" is not ${expected}`, first.kind === 'words' ? 0.6 : 0.3);
    }
    if (text === first.text) return problem(`a literal matches only as a browser sends it: expected "${wanted}"`, 0.1);
    const edits = distance(raw.slice(0, 64), first.text.slice(0, 64)) / Math.max(raw.length, first.text.length);
    return problem(`expected "${wanted}", not "${raw}"`, edits <= 0.4 && raw.length <= 64 ? 0.4 : 1);
  }

  /** Every place where the path fails the variant, from the left. */
  findProblems(variant: Variant): Problem[] {
    const { segments, slash } = variant;
    const { path, end } = this.probe;
    const problems: Problem[] = [];
    const open = isOpenEnded(variant);
    let at = 0;
    for (const [index, segment] of segments.entries()) {
      if (startsRest(segment)) {
        const problem = this.findProblem(segments.slice(index), at, open && this.probe.slash ? end + 1 : end);
        if (problem) problems.push(problem);
        at = end;
        break;
      }
      if (at >= end) {
        const missing = segments.slice(index);
        const message = `the path ends before /${missing.map(segmentText).join('/')}`;
        return [...problems, { start: end, end, message, weight: 0.5 * missing.length }];
      }
      for (; path[at + 1] === '/' && at + 1 < end; at++) {
        problems.push({ start: at, end: at + 2, message: 'slashes are not merged', weight: 0.1 });
      }
      const stop = this.probe.segmentEnd(at + 1);
      const problem = this.findProblem([segment], at, stop);
      if (problem) problems.push(problem);
      at = stop;
    }

    if (at < end) {
      const extra = path.slice(at, end);
      problems.push({
        start: at,
        end,
        message: `the pattern ends before ${extra}`,
        weight: 0.5 * (extra.split('/').length - 1),
      });
    } else if (this.settings.trailingSlash === 'strict' && !open && slash !== this.probe.slash) {
      const message = slash ? 'the trailing slash is missing' : 'the pattern has no trailing slash';
      problems.push({ start: end, end: end + 1, message, weight: 0.1 });
    }
    return problems;
  }
}
