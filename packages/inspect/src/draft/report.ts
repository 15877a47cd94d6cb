import type { Api } from './api';
import type { Shape } from './shape';

const SECRET = /passw(or)?d|secret|token|api_?key|private_?key|credential|salt|hash|^ssn$|card_?number|^cvv$|^otp/i;

function findSecrets({ fields = [], items, rest }: Shape, path: string): string[] {
  const below = [items, rest].flatMap((inner) => (inner ? findSecrets(inner, path) : []));
  return [
    ...below,
    ...fields.flatMap(({ name, shape }) => [
      ...(SECRET.test(name) && shape.scalars ? [path + name] : []),
      ...findSecrets(shape, `${path}${name}.`),
    ]),
  ];
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [[title, ...lines.map((line) => `  ${line}`)].join('\n')] : [];

/** What the command prints once the file is written. */
export function printReport({ paths, unreached, inexpressible }: Api, file: string): string {
  const methods = paths.flatMap(({ pattern, methods }) =>
    methods.map((each) => ({ ...each, name: `${each.method} ${pattern}` })),
  );
  const width = Math.max(...methods.map(({ name }) => name.length));
  const rows = methods.map(
    ({ name, requests, statuses }) =>
      `${name.padEnd(width)}  ${count(requests, 'request').padStart(12)}  ${statuses.join(' ')}`,
  );
  const secrets = methods.flatMap(({ name, responses }) => {
    const found = responses.flatMap(([, bodies]) => bodies.flatMap(({ shape = {} }) => findSecrets(shape, '')));
    return found.length > 0 ? `${name}: ${[...new Set(found)].join(', ')}` : [];
  });
  const sections = [
    ...section(`routype: wrote ${count(paths.length, 'contract')} to ${file}.`, rows),
    ...section('No request reached these, so they have no contract:', unreached),
    ...section('No pattern can express these, so they are left out:', inexpressible),
    ...section('These response fields look like secrets. Delete from the draft any that must not be sent:', secrets),
    `Next, read ${file}, and put observe(contracts) in front of your routes.`,
  ];
  return sections.join('\n\n');
}
