import type { Dialect } from '../pattern/syntax';
import { suggest } from './nearest';

const TO_MAKE_OPTIONAL = 'An optional part is written {/<name>}';

/** For each fault that a pattern can have, how to mend it. `text` is the part at fault. */
const MENDS = {
  'too long': () => 'A pattern has at most 4,096 characters.',
  'no leading slash': () => 'Start the pattern with "/".',
  'empty segment': () => 'Remove one slash.',
  unclosed: (text: string) => `Close it with "${text === '<' ? '>' : '}'}".`,
  stray: (text: string) =>
    ({
      '?': `A query is written ?<key>. ${TO_MAKE_OPTIONAL}, and a literal \\?.`,
      '(': 'For a RegExp, pass it to createParser and write <name:type>. A literal is written \\(.',
    })[text] ?? `A literal is written \\${text}.`,
  'bad name': (text: string) =>
    /[?=]/.test(text)
      ? `Only a query key takes "?" or a default. ${TO_MAKE_OPTIONAL}.`
      : 'Start a name with a letter or "_", and go on with letters, digits, "_" and "-".',
  'name taken': () => 'Choose another.',
  'too many optional parts': () => 'A pattern has at most 6. Split the route in two.',
  'misplaced **': () => '** must start its segment. Put "/" before it, or use * for part of one segment.',
  'touching parameters': () => 'Put a literal such as "-" or "/" between them.',
  'slash in a list': () => 'Write a route for each path, or one optional part such as {/a}.',
  'bad bounds': () => 'Numbers and text take (1..9), (1..) or (..9), the lower first. bool, uuid and date take none.',
  'bad query key': () => 'Keys are written ?<a>&<b:int=1>&<c?>&<d:int[]>, and end the pattern.',
  'bad default': () => 'Its type refuses it. Change the default or the type.',
  'query in a prefix': () => "Declare it on the group's routes.",
  'unknown type': (text: string, types?: Dialect['types'], listed?: boolean) => {
    if (/[?=]/.test(text)) return `Only a query key takes "?" or a default. ${TO_MAKE_OPTIONAL}.`;
    if (!types || !/^[\w-]/.test(text)) return "Write a type, words such as a|b, or both as in int|'me'.";
    const known = [...types.keys()];
    const others = listed
      ? `Beside a type, quote each word: '${text}'.`
      : `The types are ${known.join(', ')}; createParser({ types }) adds more.`;
    return `${suggest(text.replace(/\(.*/s, ''), known)} ${others}`;
  },
};

export type Problem = keyof typeof MENDS;

export const mend = (problem: Problem, text = '', types?: Dialect['types'], listed?: boolean): string =>
  MENDS[problem](text, types, listed);

/** How to mend faults outside patterns. Each follows the sentence that names the fault. */
export const TIPS = {
  sameShape: ' Merge them, or tell them apart by a literal or a type.',
  sameName: ' Rename one.',
  asynchronous: ' Matching cannot wait: move that check to a handler.',
  unnamed: ' Name it, or use fill().',
  dotSegment: ' A browser would resolve it.',
};

/** Shows a little of the value that a link refused. */
export const notThis = (value: unknown): string =>
  `, not the ${typeof value}${typeof value === 'object' ? '' : ` ${String(value).slice(0, 32)}`}`;
