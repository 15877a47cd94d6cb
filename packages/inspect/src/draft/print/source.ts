import type { Api, DraftedMethod, DraftedPath } from '../api';
import type { BodyShape } from '../entries';
import { ANY } from '../shape';
import { type Code, keyOf, layOut, list, object, quote } from './layout';
import { Names, pascalCase, singular, wordsOfPath } from './names';
import { Schemas } from './schemas';

export interface Format {
  readonly isCommonJs: boolean;
  readonly isTypeScript: boolean;
  /** `routype`, or `@routype/core` in a project that has the packages one by one. */
  readonly packageName: string;
}

const HEAD = `// Drafted by \`routype draft\` from the requests of one run. It describes what was seen, and is yours to edit:
// remove the fields that must not be sent, and tighten the types.`;

class Printer {
  usesMedia = false;
  readonly names: Names = new Names();
  readonly schemas: Schemas = new Schemas(this.names);

  count({ pattern, methods }: DraftedPath): void {
    // `/users/me` has a user.
    const words = wordsOfPath(pattern);
    const noun = pascalCase(
      singular(words.findLast((word) => !/^(me|self|current|all|new|search)$/.test(word)) ?? words[0] ?? ''),
    );
    for (const { query, bodies, responses } of methods) {
      for (const [status, sent] of responses)
        for (const { shape } of sent) this.schemas.count(shape ?? ANY, status < 400 ? `${noun}Response` : 'ErrorBody');
      for (const { shape } of bodies) this.schemas.count(shape ?? ANY, `${noun}Input`);
      this.schemas.count(query ?? ANY, `${noun}Query`);
    }
  }

  method({ method, query, bodies, responses }: DraftedMethod): Code {
    const body = this.bodies(bodies, true);
    const statuses = responses.map(([status, sent]) => [`${status}: `, this.bodies(sent, false) ?? 'null']);
    const parts = [
      ...(query ? [['query: ', this.schemas.write(query)]] : []),
      ...(body ? [['body: ', body]] : []),
      ...(statuses.length > 0 ? [['responses: ', object(statuses)]] : []),
    ];
    return [`${keyOf(method)}: `, object(parts, parts.length > 1)];
  }

  private bodies(all: readonly BodyShape[], isRequest: boolean): Code | undefined {
    const bodies = all.filter(({ kind }) => kind !== 'empty');
    const members = bodies.map((body) =>
      this.body(body, bodies.length < all.length && (isRequest || bodies.length === 1)),
    );
    return members.length > 1 ? list(this.media('oneOf('), members, ')') : members[0];
  }

  private body({ kind, type, shape = ANY }: BodyShape, isOptional: boolean): Code {
    const options = (usual: string): string => (type && type !== usual ? `{ type: ${quote(type)} }` : '');
    if (kind === 'events') return [this.media('events(z.unknown())'), { comment: 'Streams are not recorded.' }];
    if (kind === 'text') return this.media(`text(${options('text/plain')})`);
    if (kind === 'binary') return this.media(`binary(${options('')})`);
    const schema = this.schemas.write(shape, isOptional);
    if (kind === 'form') return [this.media('form('), schema, ')'];
    return options('application/json') ? [this.media('json('), schema, `, ${options('')})`] : schema;
  }

  private media(call: string): string {
    this.usesMedia = true;
    return `media.${call}`;
  }
}

/** The whole file. */
export function printSource({ paths }: Api, { isCommonJs, isTypeScript, packageName }: Format): string {
  const printer = new Printer();
  for (const path of paths) printer.count(path);
  const names = paths.map(({ pattern }) => printer.names.forPath(pattern));
  const contracts = paths.map(({ pattern, methods }, index) => {
    const name = names[index] ?? '';
    const declared = object(
      methods.map((method) => printer.method(method)),
      true,
    );
    return layOut([`export const ${name} = contract(${quote(name)}, ${quote(pattern)}, `, declared, ');']);
  });
  const all = layOut(['export const contracts = ', list('[', names, ']'), isTypeScript ? ' as const;' : ';']);
  const statements = [...printer.schemas.declarations, ...contracts, all];

  const usesZod = statements.some((text) => /\bz\.\w+\(/.test(text));
  const imports = [
    [printer.usesMedia ? 'contract, media' : 'contract', packageName],
    ...(usesZod ? [['z', 'zod']] : []),
  ].map(([what, from]) =>
    isCommonJs ? `const { ${what} } = require('${from}');` : `import { ${what} } from '${from}';`,
  );
  const exported = statements.map((text) => /^export const (\S+)/.exec(text)?.[1] ?? '');
  const body = isCommonJs
    ? [...statements.map((text) => text.replace('export ', '')), layOut(['module.exports = ', object(exported), ';'])]
    : statements;
  return `${[[HEAD, ...imports].join('\n'), ...body].join('\n\n')}\n`;
}
