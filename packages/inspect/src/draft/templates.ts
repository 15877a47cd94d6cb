// The frameworks' path templates, such as `/users/:id`, as far as routype's patterns can say the same.

type Token =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'param' | 'rest'; readonly name: string }
  | { readonly kind: 'open' | 'close' };

const TOKEN =
  /(?<optional>[/.]):(?<optionalName>\w+)\?|(?::(?<restName>\w+)(?:\*|\(\.\*\)|\(\*\))|\*(?<starName>\w*)|\(\.\*\))(?<isRest>)|(?<escaped>::|\\.)|:(?<name>\w+)(?![\w(+])|(?<brace>[{}])|(?<text>[^:\\(){}[\]?+*^$|`]|\$(?!$))/uy;

/** `undefined` if the template has a RegExp, or other syntax that a pattern lacks. */
function readTemplate(template: string): Token[] | undefined {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  while (TOKEN.lastIndex < template.length) {
    const groups = TOKEN.exec(template)?.groups;
    if (!groups) return undefined;
    const { optional, optionalName = '', restName, starName, isRest, escaped, name, brace, text = '' } = groups;
    if (optional)
      tokens.push(
        { kind: 'open' },
        { kind: 'text', text: optional },
        { kind: 'param', name: optionalName },
        { kind: 'close' },
      );
    else if (isRest !== undefined) tokens.push({ kind: 'rest', name: restName ?? (starName || 'path') });
    else if (name) tokens.push({ kind: 'param', name });
    else if (brace) tokens.push({ kind: brace === '{' ? 'open' : 'close' });
    else tokens.push({ kind: 'text', text: escaped?.slice(1) ?? text });
  }
  return tokens;
}

function write(template: string, toText: (token: Token) => string): string | undefined {
  return readTemplate(template)?.map(toText).join('');
}

/** Parameters stay strings. */
export const toPattern = (template: string): string | undefined =>
  write(template, (token) => {
    if (token.kind === 'text') return token.text.replace(/[^\w/.~@\P{ASCII}-]/u, '\\$&');
    if ('name' in token) return token.kind === 'param' ? `<${token.name}>` : `**${token.name}`;
    return token.kind === 'open' ? '{' : '}';
  })
    // Express 5 writes `{*path}` for a wildcard that may be empty, as ours always may.
    ?.replace(/\{(\/?\*\*\w+)\}/, '$1');

/** Matches the paths that Express and Koa route to a template. */
export function toRegExp(template: string): RegExp | undefined {
  const source = write(template, (token) => {
    if (token.kind === 'text') return token.text.replace(/[^\w/]/, '\\$&');
    return { param: '[^/]+', rest: '.*', open: '(?:', close: ')?' }[token.kind];
  });
  try {
    return source === undefined ? undefined : new RegExp(`^${source}/?$`, 'i');
  } catch {
    return undefined;
  }
}
