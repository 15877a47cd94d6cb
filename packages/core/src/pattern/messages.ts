import { PatternError, pointAt } from '../errors';
import { suggest } from '../suggest';
import { type ForeignSyntax, findForeignSyntax } from './foreign-syntax';
import type { ParserConfig } from './syntax';

const TO_MAKE_OPTIONAL = 'An optional part is written {/<name>}';

/** The suggested fix for each kind of pattern error. `text` is the invalid part. */
const FIXES = {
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
  'bad bounds': () =>
    'Numbers and text take (1..9), (1..) or (..9), the lower first. datetime, bool, uuid and date take none.',
  'bad query key': () =>
    'Keys are written ?<a>&<b:int=1>&<c?>&<d:int[]>, and end the pattern. Put any other name in single quotes.',
  'bad default': () => 'Its type rejects it. Change the default or the type.',
  'query in a prefix': () => "Declare it on the group's routes.",
  'unknown type': (text: string, types?: ParserConfig['types'], listed?: boolean) => {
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
export type Fail = (at: number, problem: keyof typeof FIXES, text?: string, listed?: boolean) => never;

function foreignSyntaxIn(source: string, { types, greedyStar }: ParserConfig): ForeignSyntax | undefined {
  // With these settings the user's own `*name` and `<path:type>` look like another router's.
  const isOwn = (text: string): boolean =>
    (greedyStar && text[0] === '*') ||
    (/^<(path|uuid|slug|any):/.test(text) && types.has(text.replace(/^.*:|>$/g, '')));
  return findForeignSyntax(source, isOwn);
}

const proposal = ({ meant }: ForeignSyntax): string =>
  `You probably meant ${meant}${meant.includes(':yourType>') ? '. Pass yourType, a RegExp, to createParser' : ''}`;

export const createFail =
  (routeName: string, source: string, config: ParserConfig): Fail =>
  (at, problem, text = '', listed = false) => {
    const foreign = problem === 'too long' ? undefined : foreignSyntaxIn(source, config);
    // A spelling suggestion does not help with syntax from another router.
    const isCause = foreign && foreign.at <= at && at <= foreign.at + foreign.text.length && problem === 'unknown type';
    const fixes = [isCause ? '' : FIXES[problem](text, config.types, listed), foreign && proposal(foreign)];
    throw new PatternError(
      routeName,
      source,
      at,
      `${problem}${text && ` "${text}"`}. ${fixes.filter(Boolean).join(' ')}`,
    );
  };

/** The warning for a valid pattern that holds syntax that means something else to the router that it was written for. */
export function foreignSyntaxWarning(routeName: string, pattern: string, config: ParserConfig): string | undefined {
  const source = pattern.normalize();
  const foreign = foreignSyntaxIn(source, config);
  if (!foreign) return undefined;
  const { at, text, meaning, keep = 'put a backslash before its first symbol' } = foreign;
  const problem = `only other routers read "${text}" as ${meaning}. ${proposal(foreign)}`;
  return `${pointAt(routeName, source, at, problem)}\n  To keep its meaning here, ${keep}.`;
}
