// Generators of patterns, as data that the oracle reads and as text that the router reads.
import fc from 'fast-check';

const { FUZZ_RUNS = '1500', FUZZ_SEED = '20261221' } = process.env;

/** fast-check prints the seed of a failing run. Give it as FUZZ_SEED to repeat that run. */
export const runs = { numRuns: Number(FUZZ_RUNS), ...(FUZZ_SEED !== 'random' && { seed: Number(FUZZ_SEED) }) };

const literal = (...texts) => fc.constantFrom(...texts).map((text) => ({ literal: text }));
const word = literal('a', 'b', 'A', '1', 'é', 'a b', 'a.b');
const glue = literal('-', '.', 'a', '2', '--');
const words = fc.record({ words: fc.constantFrom(['a', 'b'], ['a', 'aa'], ['B', 'é']), named: fc.boolean() });
const types = fc.constantFrom(
  ...[
    'string',
    'string',
    'string',
    'int',
    'uint',
    'str',
    'slug',
    'bool',
    'float',
    'palindrome',
    'int(1..9)',
    'string(2..)',
  ].map((type) => [type]),
  ['int', "'a'"],
  ['bool', 'slug'],
);
const param = fc.record({ types, named: fc.constant(true) });
const slot = fc.oneof({ arbitrary: param, weight: 4 }, words, fc.constant({ types: ['string'], named: false }));
const rest = fc.record({ rest: fc.constant(true), named: fc.boolean() });

const segment = fc.oneof(
  { arbitrary: fc.tuple(word), weight: 5 },
  { arbitrary: fc.tuple(slot), weight: 5 },
  { arbitrary: fc.tuple(rest), weight: 2 },
  fc.tuple(slot, glue, slot),
  fc.tuple(slot, glue),
  fc.tuple(glue, slot),
  fc.tuple(slot, glue, slot, glue, slot),
  fc.tuple(rest, glue, slot),
  fc.tuple(rest, glue),
);
const step = segment.map((pieces) => [{ slash: true }, ...pieces]);
const part = fc.oneof(
  { arbitrary: step, weight: 5 },
  step.map((parts) => [{ optional: parts }]),
  fc.tuple(step, literal('.', '-'), slot).map(([parts, ...suffix]) => [...parts, { optional: suffix }]),
);

/** Gives each named piece a name of its own. */
function named(parts, counter = { next: 0 }) {
  return parts.map((piece) =>
    piece.optional
      ? { optional: named(piece.optional, counter) }
      : { ...piece, name: piece.named ? `p${counter.next++}` : undefined },
  );
}

export const pattern = fc
  .tuple(fc.array(part, { minLength: 1, maxLength: 3 }), fc.constantFrom([], [], [], [{ slash: true }]))
  .map(([parts, end]) => named([...parts.flat(), ...end]));

export function textOf(parts) {
  return parts
    .map((piece, index) => {
      // A bare name would run on into a letter or a digit.
      const bare = ['rest', 'types'].some((key) => parts[index - 1]?.[key]);
      if (piece.literal) return bare ? `\\${piece.literal}` : piece.literal;
      if (piece.slash) return '/';
      if (piece.optional) return `{${textOf(piece.optional)}}`;
      if (piece.rest) return `**${piece.name ?? ''}`;
      if (piece.words) return `{${piece.name ? `${piece.name}:` : ''}${piece.words.join('|')}}`;
      return piece.name ? `<${piece.name}:${piece.types.join('|')}>` : '*';
    })
    .join('');
}

const methods = fc.constantFrom(['GET'], ['GET'], ['POST'], ['GET', 'POST'], ['ALL']);

export const table = fc
  .array(fc.record({ parts: pattern, methods }), { minLength: 1, maxLength: 6 })
  .map((routes) => routes.map((route, index) => ({ ...route, name: `r${index}`, pattern: textOf(route.parts) })));

export const options = fc.record({
  trailingSlash: fc.constantFrom('ignore', 'strict', 'redirect'),
  caseSensitive: fc.constantFrom(true, true, false),
});

const scrap = fc.constantFrom(
  ...['a', 'a', 'b', 'A', 'B', 'aa', '1', '12', '2', '-', '-', '.', 'on', '1.5', 'é', '%C3%A9', '%c3%a9', 'a%20b'],
  ...['%61', '%2F', '%2e', '..', '%zz', '%00', '%2', '\\', ';'],
);
const text = fc.array(scrap, { minLength: 1, maxLength: 3 }).map((scraps) => scraps.join(''));
const simple = fc.constantFrom('a', 'b', '1', '12', 'aa', 'on', '-1');
const filler = fc.oneof(simple, simple, text);

/** Text in the shape of a pattern, so that a good share of paths match. */
function shaped(parts) {
  const pieces = parts.map((piece) => {
    if (piece.slash) return fc.constant('/');
    if (piece.literal) return fc.constantFrom(encodeURI(piece.literal), encodeURI(piece.literal).toLowerCase());
    if (piece.optional) return fc.oneof(shaped(piece.optional), fc.constant(''));
    if (piece.words) return fc.constantFrom(...piece.words);
    return piece.rest
      ? fc.array(fc.oneof(filler, filler, fc.constant('')), { maxLength: 3 }).map((all) => all.join('/'))
      : filler;
  });
  return fc.tuple(...pieces).map((all) => all.join(''));
}

export const pathFor = (routes) =>
  fc
    .tuple(
      fc.oneof(
        ...routes.map(({ parts }) => shaped(parts)),
        fc.array(filler, { maxLength: 4 }).map((all) => `/${all.join('/')}`),
      ),
      fc.constantFrom('', '', '', '/'),
    )
    .map(([path, end]) => path + end || '/');

export const tableWithRequests = table.chain((routes) =>
  fc.record({
    routes: fc.constant(routes),
    settings: options,
    requests: fc.array(fc.tuple(fc.constantFrom('GET', 'GET', 'HEAD', 'POST', 'PUT'), pathFor(routes)), {
      minLength: 8,
      maxLength: 8,
    }),
  }),
);
