import { intern, isSlot, type Piece, type Segment, type Slot } from '../pattern/syntax';
import { isBareRest } from '../pattern/variants';
import { isWord, type ParamType } from '../types/param-type';
import { encodeLiteral } from '../url/encode';

// Compiles parameters and literals at start-up into the form that the matcher runs.

/** One alternative of a parameter: a type, or a listed word with its encoded form. */
export interface Choice {
  readonly type: ParamType | undefined;
  readonly word: string;
  readonly encoded: string;
}

/** How to read a slot's text. */
export interface Reader {
  readonly kind: Slot['kind'];
  readonly choices: readonly Choice[];
  /** Set if a single type is the only choice. */
  readonly type: ParamType | undefined;
  /** Whether text that starts with a separator is rejected, as it is for a named `**`. */
  readonly relative: boolean;
  readonly custom: boolean;
}

/** One piece of a mixed segment, or of all that follows a `**`. */
export interface Step {
  readonly reader: Reader | undefined;
  /** For a literal or a list: what may stand here, shortest first. */
  readonly words: readonly Choice[] | undefined;
  /** A `**` with no suffix. It takes whole segments, each with the slash before it. */
  readonly whole: boolean;
  /** Whether a parameter comes before it, so that it may be tried from many offsets. */
  readonly revisited: boolean;
  /** The most text that the later steps can take. */
  readonly maxLengthAfter: number;
  /** Whether the steps cover more than one segment. */
  readonly crosses: boolean;
  /** The words that the last step takes, if it is a literal or a list and a split could be long. */
  readonly ending: readonly Choice[] | undefined;
  readonly next: Step | undefined;
}

/** More than any URL holds. Unlike `Infinity` it keeps offsets small integers. */
const UNBOUNDED = 1 << 29;

const wordChoice = (word: string, encoded: string): Choice => ({
  type: undefined,
  word,
  encoded: intern(encoded),
});

export function createReader({ kind, name, members }: Slot, ignoreCase: boolean): Reader {
  const choices = members.map((member) =>
    isWord(member) ? wordChoice(member, encodeLiteral(member, ignoreCase)) : { type: member, word: '', encoded: '' },
  );
  const custom = choices.some(({ type }) => type?.custom);
  const type = choices.length === 1 ? choices[0]?.type : undefined;
  return { kind, choices, type, relative: kind === 'rest' && !!name, custom };
}

const isDynamic = ({ kind }: Piece): boolean => kind === 'param' || kind === 'rest';

/** The first step for some segments. It starts on the slash before them. */
export function buildSteps(segments: readonly Segment[], ignoreCase: boolean): Step | undefined {
  const slash: Piece = { kind: 'slash', text: '/', at: 0 };
  const pieces = segments.flatMap((segment) => (isBareRest(segment) ? segment : [slash, ...segment]));
  const firstDynamic = pieces.findIndex(isDynamic);
  let maxLengthAfter = 0;
  return pieces.reduceRight((next: Step | undefined, piece, index): Step => {
    const reader = isSlot(piece) ? createReader(piece, ignoreCase) : undefined;
    const choices = isSlot(piece)
      ? reader?.choices
      : [wordChoice(piece.text, piece === slash ? '/' : encodeLiteral(piece.text, ignoreCase))];
    const words = isDynamic(piece) ? undefined : choices?.slice().sort((a, b) => a.encoded.length - b.encoded.length);
    const whole = piece.kind === 'rest' && segments.some((segment) => segment[0] === piece && segment.length === 1);
    const ending = next ? next.ending : pieces.filter(isDynamic).length > 1 ? words : undefined;
    const crosses = segments.length > 1 || pieces.some(({ kind }) => kind === 'rest');
    const step = { reader, words, whole, revisited: index > firstDynamic, maxLengthAfter, crosses, ending, next };
    maxLengthAfter = Math.min(UNBOUNDED, maxLengthAfter + (words?.at(-1)?.encoded.length ?? UNBOUNDED));
    return step;
  }, undefined);
}
