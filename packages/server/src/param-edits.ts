import type { Issue, Matcher } from '@routype/core/internal';
import {
  byName,
  DEFINITION,
  decode,
  formatTypes,
  isRepeated,
  listCaptures,
  quote,
  readValue,
  type Slot,
  STRING,
  type Values,
} from '@routype/core/internal';
import type { Refusal } from './answers';
import { isSame, ownValue, snapshot, textFor } from './edits';
import type { Match } from './match';
import { copyOf, putTyped } from './overlay';

/** The parameters of a match, for a host whose hooks see and edit them before the route does. */
export class ParamEdits {
  /** Set while an edited value is one that its type refuses. */
  refusal: Refusal | undefined;
  private readonly slots: readonly Slot[];
  /** A copy of the declared values as they were last shown. */
  private shown: Values = {};

  constructor(private readonly match: Match) {
    this.slots = match.route[DEFINITION].syntax.slots;
  }

  /** For a match whose parameters are on the request already, typed. */
  static ofTyped(match: Match): ParamEdits {
    const edits = new ParamEdits(match);
    edits.shown = snapshot(match.typedRoute.params);
    return edits;
  }

  /** The parameters as a native route has them: decoded text, over those of the mount path. */
  asText(mount: Values | undefined, matcher: Matcher, method: string): Values {
    const { route, target, typedRoute } = this.match;
    if (this.slots.every(({ members }) => members[0] === STRING)) this.shown = snapshot(typedRoute.params);
    else {
      const search = matcher.search(method, target);
      const texts = listCaptures(search).map(([slot, { start, end, value }]): [Slot, unknown] => [
        slot,
        // A word is shown as it was declared, or its case could take it past a guard.
        slot.members.some((member) => member === value) ? value : decode(search.path.slice(start, end)),
      ]);
      this.shown = byName(route[DEFINITION].syntax, texts);
    }
    return mount ? putTyped(mount, snapshot(this.shown), this.slots) : snapshot(this.shown);
  }

  /** Takes in what was done to the parameters since they were shown. Gives them typed, with any that were added. */
  asTyped(params: unknown): Values {
    const { typedRoute } = this.match;
    const edited = this.slots.filter(({ name = '' }) => !isSame(ownValue(params, name), ownValue(this.shown, name)));
    if (edited.length > 0) this.takeEdits(edited, params);
    this.shown = snapshot(typedRoute.params);
    return putTyped(copyOf(params), typedRoute.params, this.slots);
  }

  private takeEdits(edited: readonly Slot[], params: unknown): void {
    const { route, typedRoute } = this.match;
    const { syntax } = route[DEFINITION];
    const values: [Slot, unknown][] = [];
    const issues: Issue[] = [];
    for (const slot of edited) {
      const { name = '', members } = slot;
      let given = ownValue(params, name);
      if (Array.isArray(given) && isRepeated(syntax, name))
        given = given[edited.filter((other) => other.name === name).indexOf(slot)];
      const isAbsent = given === undefined || given === null;
      if (isAbsent && syntax.variants.some(({ segments }) => !segments.flat().includes(slot))) continue;

      const text = isAbsent ? undefined : textFor(members, given);
      const value = text === undefined ? undefined : readValue(members, text);
      const problem = isAbsent ? 'missing' : text === undefined ? 'an object' : quote(text);
      if (value !== undefined) values.push([slot, value]);
      else issues.push({ in: 'path', name, message: `"${name}" is ${problem}; expected ${formatTypes(members)}.` });
    }
    if (issues.length > 0) this.refusal = { status: 400, issues };
    else typedRoute.params = putTyped({ ...typedRoute.params }, byName(syntax, values), edited);
  }
}
