import { decode } from '../url/decode';

// Other routers' syntax. Much of it is valid here and means something else, which earns a warning. The rest is an
// error, which this adds the routype syntax to.

interface Rule {
  /** Sticky. It reads the pattern with each backslash escape blanked out, which is how an escape silences it. */
  readonly find: RegExp;
  /** What the text means to the routers that it comes from. */
  readonly meaning: string;
  /** The routype syntax, from the groups of `find`. `undefined` if the text is valid after all. */
  readonly ours: (...groups: string[]) => string | undefined;
  /** How to keep the text, where a backslash cannot. */
  readonly keep?: string;
}

const rest = (name: string): string => `**${name || 'path'}`;

/** A parameter that a RegExp constrained. */
function constrained(name: string, source: string): string {
  const body = source.replace(/^\^|\$$/g, '');
  if (/^\.?[*+]\??$/.test(body)) return rest(name);
  const own = name || 'name';
  if (/^(\\d|\[0-9\])(\+|\{[\d,]+\})?$/.test(body)) return `<${own}:uint>`;
  if (/^[\w.-]+(\|[\w.-]+)+$/.test(body)) return name ? `<${name}:${body}>` : `{${body}}`;
  return `<${own}:yourType>`;
}

/** Flask and Django put the type first. */
function swapped(type: string, name: string): string | undefined {
  const [, kind = '', given = ''] = /^(\w+)(?:\((.*)\))?$/.exec(type) ?? [];
  const isOurType = /^(string|str|slug|u?int(64)?|float|bool|uuid|date(time)?)$/.test(name);
  // `<path:string>` is a likelier name and type than the other way round.
  if (kind === name || (isOurType && !given && !/^(string|str|int|float)$/.test(kind))) return undefined;
  if (kind === 'path') return rest(name);
  if (kind === 'any') return `<${name}:${given.replace(/['"\s]/g, '').replaceAll(',', '|')}>`;
  return kind.startsWith('str') ? `<${name}>` : `<${name}:${kind === 'int' ? 'uint' : kind}>`;
}

const REGEXP = 'a regular expression';
const CATCH_ALL = 'a catch-all';
const IN_NAME = 'one name';

const RULES: readonly Rule[] = [
  // Express 4, Fastify, Hono, and gorilla and chi in Go
  { find: /:(\w+)\(((?:[^()]|\([^()]*\))+)\)/dy, meaning: REGEXP, ours: constrained },
  {
    find: /:(\w+)\{(?![/-]|\.[\w:<{])((?=[^}]*[+*[|\0])(?:[^{}]|\{[\d,]+\})+)\}/dy,
    meaning: REGEXP,
    ours: constrained,
  },
  { find: /\{(\w+):((?=[^}]*[+*[\0])(?:[^{}]|\{[\d,]+\})+)\}/dy, meaning: REGEXP, ours: constrained },
  { find: /()\(((?=[^()]*(?:[+*[|]|\0))[^()<>:]+)\)/dy, meaning: REGEXP, ours: constrained },
  { find: /(?<=\/)()(\.[*+])(?=\/|$)/dy, meaning: REGEXP, ours: constrained },
  { find: /()(\[[^\]/]*\w-\w[^\]/]*\][+*]|\[(?:0-9|a-z|A-Z)+\])/dy, meaning: REGEXP, ours: constrained },
  { find: /(?<=\/)()([\w.-]+(?:\|[\w.-]+)+)(?=\/|$)/dy, meaning: REGEXP, ours: constrained },
  { find: /(?<=\/[a-z]+)\+(?=[a-z])/dy, meaning: 'a repeated letter', ours: () => '<more:yourType>' },
  {
    find: /(?<=\/[a-z]+)\*([a-z]+)/dy,
    meaning: 'a wildcard before more text',
    ours: (text) => `<any>${text}`,
    keep: 'write it as <name>',
  },
  { find: /:(\w+)[+*](?=\/|$)/dy, meaning: CATCH_ALL, ours: rest, keep: 'put a backslash before the +' },
  { find: /::(?=\w)/dy, meaning: 'one literal colon', ours: () => '\\:' },
  {
    find: /:([A-Za-z_]\w*(?:-[A-Za-z]\w*)+)(?=[/?]|$)/dy,
    meaning: IN_NAME,
    ours: (name) => `<${name}>`,
    keep: 'put a backslash before the dash',
  },
  {
    find: /:(\w*(?:(?![\0-~])\p{L}|\$)[\p{L}\w$]*)|:"([^"]+)"/duy,
    meaning: IN_NAME,
    ours: (bare, quoted) => `<${asName(bare || quoted)}>`,
    keep: 'put a backslash where the name ends',
  },
  // Express 5, axum, and Go's own router
  {
    find: /(?<=\/)(?:\{\*(\w+)\}|\{(\w+)\.\.\.\})|\{\/\*(\w+)\}$/dy,
    meaning: CATCH_ALL,
    ours: (a, b, c) => (c ? `/${rest(c)}` : rest(a || b)),
  },
  {
    find: /\/\{:(\w+)\}(?=\/|$)/dy,
    meaning: 'an optional parameter',
    ours: (name) => `{/<${name}>}`,
  },
  {
    find: /(?<=\/)\*(splat|(?:file)?path|rest|wildcard|action|any|all|catch_?all)$/diy,
    meaning: CATCH_ALL,
    ours: rest,
    keep: 'write it as <name>',
  },
  { find: /(?<=\/)\{\$\}$/dy, meaning: 'the end of the path', ours: () => '' },
  {
    find: /(?<=\/)([a-z]{2,})\{(?!id\})([a-z]+)\}([a-z]*)/dy,
    meaning: 'optional text',
    ours: (a, b, c) => `{${a}${c}|${a}${b}${c}}`,
    keep: 'write it as <name>',
  },
  // Next.js
  { find: /\[?\[\.\.\.([\w-]+)\]\]?/dy, meaning: CATCH_ALL, ours: (name) => rest(name.replaceAll('-', '_')) },
  { find: /\/\[\[([\w-]+)\]\]/dy, meaning: 'an optional parameter', ours: (name) => `{/<${name}>}` },
  { find: /(?<=[/.@-])\[([A-Za-z_][\w-]*)\]/dy, meaning: 'a parameter', ours: (name) => `<${name}>` },
  { find: /(?<=\/)\((?:[\w-]+\)(?:\/|$)|\.+\))/dy, meaning: 'a folder that is not in the URL', ours: () => '' },
  // Flask and Django
  {
    find: /<((?:string|str|int|float|path|uuid|slug|any)(?:\([^<>]*\))?):(\w+)>/dy,
    meaning: 'a type and then a name',
    ours: swapped,
    keep: 'write it in braces',
  },
  // A URL from the address bar
  { find: /((?:%[\da-f]{2})+)/diy, meaning: 'an escape', ours: unescaped },
];

const asName = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[^\w-]/g, '')
    .replace(/^(?![A-Za-z_])/, 'name');

function unescaped(escapes: string): string | undefined {
  return decode(escapes)?.replace(/[\\/:*?<>{}%]/g, '\\$&');
}

/** A quick test that lets most patterns skip the rules. Every rule needs one of these characters. */
const SUSPECT = /[([%+*|$"]|::|\.\.\.\}|:\w*[-{\x80-\uffff]|\w\{|\{:|<(?:str|int|float|path|uuid|slug|any)/;

export interface ForeignSyntax {
  /** Where the first such text starts. */
  readonly at: number;
  readonly text: string;
  readonly meaning: string;
  readonly keep: string | undefined;
  /** The whole pattern in routype syntax. */
  readonly meant: string;
}

/** Finds other routers' syntax in a pattern. `isOwn` says of a bracket's text that it is ours as it stands. */
export function findForeignSyntax(pattern: string, isOwn: (text: string) => boolean): ForeignSyntax | undefined {
  const path = pattern.replace(/\?<.*/s, '');
  if (!SUSPECT.test(path)) return undefined;
  const blanked = path.replace(/\\./gs, '\0\0');
  let first: Omit<ForeignSyntax, 'meant'> | undefined;
  let meant = '';

  for (let at = 0; at < path.length; ) {
    // The rules do not apply inside our own brackets.
    let text = /^(?:<[^<>]*>|\{[\w-]+:[^{}]*\}|\{[^{}]*[|,][^{}]*\}|.)/s.exec(path.slice(at))?.[0] ?? '';
    let replacement = text;
    for (const { find, ours, meaning, keep } of RULES) {
      find.lastIndex = at;
      const [whole, ...groups] = Array.from(find.exec(blanked)?.indices ?? [], (span) =>
        span ? path.slice(...span) : '',
      );
      const own = whole && !isOwn(whole) ? ours(...groups) : undefined;
      if (!whole || own === undefined) continue;
      [text, replacement] = [whole, own];
      first ??= { at, text, meaning, keep };
      break;
    }
    meant += replacement;
    at += text.length;
  }
  // Our `?` follows only a bare `:name`.
  return first && { ...first, meant: meant.replace(/(\/<[^<>]+>)\?/g, '{$1}') + pattern.slice(path.length) };
}
