import { PatternError } from '../errors';
import { suggest } from '../nearest';
import type { Dialect } from './syntax';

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
    return `${suggest(text.replace(/\(.*/s, ''), known)} ${others}`.trimStart();
  },
};

/** Throws a `PatternError` for a place in the pattern. `listed` says that `text` is one of several members. */
export type Fail = (at: number, problem: keyof typeof MENDS, text?: string, listed?: boolean) => never;

export const failFor =
  (routeName: string, source: string, { types }: Dialect): Fail =>
  (at, problem, text = '', listed = false) => {
    const mend = MENDS[problem](text, types, listed);
    throw new PatternError(routeName, source, at, `${problem}${text && ` "${text}"`}. ${mend}`);
  };
