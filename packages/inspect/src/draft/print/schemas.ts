import type { Rules, Shape } from '../shape';
import { type Code, keyOf, layOut, list, object, quote } from './layout';
import { type Names, pascalCase, singular } from './names';

const literal = (value: unknown): string => (typeof value === 'string' ? quote(value) : JSON.stringify(value));

const unknown = (comment: string): Code => ['z.unknown()', { comment }];

function bounds({ min, max }: Rules = {}): string {
  return (min === undefined ? '' : `.min(${min})`) + (max === undefined ? '' : `.max(${max})`);
}

/** Equal for objects with the same fields, in any order. */
function identify({ fields = [], rest }: Shape): string {
  const sorted = fields.map(({ name, shape, isOptional }) =>
    JSON.stringify([name, isOptional, { ...shape, fields: shape.fields && identify(shape) }]),
  );
  return JSON.stringify([sorted.sort(), rest]);
}

interface Use {
  /** Names for it, from where it is used. */
  readonly hints: string[];
  name?: string;
}

/** Writes shapes as Zod source. An object that is used more than once becomes a constant. */
export class Schemas {
  /** The declarations of those constants, each after those that it uses. */
  readonly declarations: string[] = [];
  private readonly uses: Map<string, Use> = new Map();

  constructor(private readonly names: Names) {}

  /** Call it for every shape, before any is written. */
  count(shape: Shape, hint: string): void {
    if (shape.items) this.count(shape.items, singular(hint));
    if (shape.rest) this.count(shape.rest, singular(hint));
    if (!shape.fields?.length) return;
    const use = this.uses.get(identify(shape)) ?? { hints: [] };
    this.uses.set(identify(shape), use);
    if (use.hints.push(hint) > 1) return;
    // A key such as `data` says nothing of what is under it.
    const isVague = (name: string): boolean => /^(data|items|results?|rows|records|payload)$/.test(name);
    for (const field of shape.fields)
      this.count(field.shape, isVague(field.name) ? hint.replace(/Response$/, '') : pascalCase(field.name));
  }

  write(shape: Shape, isOptional = false): Code {
    const { scalars = [], items, fields, rules } = shape;
    const members: Code[] = [
      ...scalars.filter((type) => type !== 'null').map((type) => this.scalar(type, rules)),
      ...(items ? [['z.array(', this.item(items), ')', bounds(rules)]] : []),
      ...(fields ? [this.object(shape)] : []),
    ];
    const suffix =
      rules?.default !== undefined ? `.default(${literal(rules.default)})` : isOptional ? '.optional()' : '';
    if (shape.isAny) return [unknown('Its type is not known.'), suffix];
    if (members.length === 0) return [unknown('Only ever null.'), suffix];
    const union = members.length > 1 ? list('z.union([', members, '])') : (members[0] as Code);
    return [union, scalars.includes('null') ? '.nullable()' : '', suffix];
  }

  private scalar(type: string, rules: Rules | undefined): Code {
    const listed = rules?.enum?.filter((value) => typeof value === type).map(literal) ?? [];
    if (listed.length > 0) return list(type === 'string' ? 'z.enum([' : 'z.literal([', listed, '])');
    if (type === 'number') return `z.${rules?.isInteger ? 'int' : 'number'}()${bounds(rules)}`;
    return `z.${type}()${type === 'string' ? bounds(rules) : ''}`;
  }

  private item(shape: Shape): Code {
    return shape.scalars || shape.items || shape.fields || shape.isAny ? this.write(shape) : unknown('Only ever [].');
  }

  private object(shape: Shape): Code {
    const { fields = [], rest } = shape;
    if (fields.length === 0) return ['z.record(z.string(), ', rest ? this.write(rest) : unknown('Only ever {}.'), ')'];
    const use = this.uses.get(identify(shape));
    if (use?.name) return use.name;
    const lines = fields.map(({ name, shape: inner, isOptional }) => [
      `${keyOf(name)}: `,
      this.write(inner, isOptional),
    ]);
    const code = ['z.object(', object(lines), ')', rest ? ['.catchall(', this.write(rest), ')'] : ''];
    if (!use || use.hints.length < 2) return code;
    use.name = this.nameFor(shape, use);
    this.declarations.push(layOut([`export const ${use.name} = `, code, ';']));
    return use.name;
  }

  /** The hint that most of its uses agree on, and the shortest of those. */
  private nameFor({ fields = [] }: Shape, { hints }: Use): string {
    const votes = (hint: string): number => hints.filter((other) => other === hint).length;
    const [best = ''] = hints.toSorted((a, b) => votes(b) - votes(a) || a.length - b.length);
    const isEnvelope = fields.every(({ shape }) => shape.fields || shape.items);
    const plain = isEnvelope ? '' : best.replace(/Response$/, '');
    return this.names.take(plain, best, `${plain || best}With${pascalCase(fields.at(-1)?.name ?? '')}`);
  }
}
