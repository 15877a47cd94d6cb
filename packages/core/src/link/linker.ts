import { HrefError } from '../errors';
import { Matcher } from '../match/matcher';
import { intern, type Optional, type Slot, type Syntax } from '../pattern/syntax';
import { DEFINITION, type DefinedRoute } from '../route/definition';
import type { Settings } from '../route/options';
import { formatTypes, readValue } from '../types/param-type';
import type { Values } from '../values';
import { hasText, nameOf, optionalsIn, type RawValues, type Template, templateFor, writePath } from './path';
import { writeQuery } from './query';
import { format, valueAt } from './values';
import { checkMatchesBack, isUnambiguous } from './verify';
import type { WinnerCheck } from './winner';

/** Where a parameter's value is found in `params`. */
interface Source {
  readonly slot: Slot;
  readonly name: string;
  /** Whether every object has this name. */
  readonly inherited: boolean;
  /** The slots of this name. If there are several, the value is an array. */
  readonly sameName: readonly Slot[];
}

/** Builds the links of one route. What does not depend on the values is worked out once. */
export class Linker {
  private readonly syntax: Syntax;
  private readonly sources: readonly Source[];
  private readonly optionals: readonly Optional[];
  /** By a bit for each optional part that is present. */
  private readonly templates: Template[] = [];
  /** The route's own matcher, if a link could be split in another way than it was written. */
  private readonly alone: Matcher | undefined;

  /** A router passes `checkWinner`. A page that links from routes alone then leaves that code out of its bundle. */
  constructor(
    private readonly route: DefinedRoute,
    private readonly settings: Settings,
    private readonly checkWinner?: WinnerCheck,
  ) {
    const { syntax } = route[DEFINITION];
    this.syntax = syntax;
    this.sources = syntax.slots.map((slot) => {
      const name = intern(slot.name ?? '');
      return { slot, name, inherited: name in {}, sameName: syntax.slots.filter((other) => other.name === name) };
    });
    this.optionals = optionalsIn(syntax.parts);
    this.alone = isUnambiguous(syntax) ? undefined : new Matcher([route], { ...settings, trailingSlash: 'ignore' });
  }

  /** A URL from values by name. */
  href(params: Values | undefined, query: Values | undefined): string {
    const texts = this.sources.map((source) => this.textFor(source, params));
    let url = this.pathFor(texts);
    if (query !== undefined || this.syntax.query !== undefined) url += writeQuery(this.route, query);
    if (url.length > this.settings.maxUrlLength) this.throwTooLong({ ...params, ...query });
    this.checkWinner?.(url, texts, params);
    return url;
  }

  /** A path from text by position. */
  fill(texts: RawValues): string {
    const { route, syntax } = this;
    if (texts.length > syntax.slots.length) throw new HrefError(route.name, undefined, 'too many values.');
    for (const slot of syntax.slots) {
      const text = texts[slot.position];
      if (text === undefined || readValue(slot.members, text) !== undefined) continue;
      throw new HrefError(route.name, nameOf(slot), `must be ${formatTypes(slot.members)}.`);
    }
    const path = this.pathFor(texts);
    return path.length > this.settings.maxUrlLength ? this.throwTooLong({}) : path;
  }

  private textFor({ slot, name, inherited, sameName }: Source, params: Values | undefined): string | undefined {
    let value = name === '' ? undefined : valueAt(params, name, inherited);
    if (value !== undefined && sameName.length > 1) {
      if (!Array.isArray(value) || value.length > sameName.length) {
        throw new HrefError(this.route.name, name, `must be an array of ${sameName.length}.`);
      }
      value = value[sameName.indexOf(slot)];
    }
    return value === undefined ? undefined : format(this.route, name, slot.members, value);
  }

  private pathFor(texts: RawValues): string {
    let present = 0;
    for (const optional of this.optionals) present = present * 2 + Number(hasText(optional, texts));
    const template = this.templates[present] ?? templateFor(this.syntax.parts, texts);
    this.templates[present] = template;
    const path = writePath(this.route, template, texts);
    if (this.alone) checkMatchesBack(this.route, this.alone, path, texts);
    return path;
  }

  /** The URL would get a 414. The error names the longest value. */
  private throwTooLong(values: Values): never {
    const size = (name: string): number => String(values[name]).length;
    const [longest] = Object.keys(values).sort((a, b) => size(b) - size(a));
    throw new HrefError(
      this.route.name,
      longest,
      `makes the URL longer than ${this.settings.maxUrlLength} characters.`,
    );
  }
}
