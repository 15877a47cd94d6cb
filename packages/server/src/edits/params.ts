import {
  type AnyIssue,
  byName,
  DEFINITION,
  formatTypes,
  quote,
  readValue,
  type Slot,
  type Values,
} from '@routype/core/internal';
import { RequestError } from '../errors';
import type { RouteMatch } from '../match';
import { toRawValue } from './query';
import { isSame, ownValue, shallowCopy, snapshot, writeTyped } from './snapshot';
import { isTextOf } from './unedited';

// For a framework whose hooks see and edit the parameters before the route does.

/** Whether the framework's own parameters are the pattern's, as they are for most patterns. If so, they stay on the request. */
export function keepRawParams(match: RouteMatch, params: unknown): boolean {
  if (!isTextOf(params, match.typedRoute.params)) return false;
  match.shownParams = 'asText';
  return true;
}

/** Returns the parameters as a framework route has them: decoded strings, over those of the mount path. */
export function setRawParams(match: RouteMatch, raw: Values, mountParams: Values | undefined): Values {
  match.shownParams = snapshot(raw);
  return mountParams ? writeTyped(mountParams, raw, match.endpoint.slots) : raw;
}

/** Whether no hook has edited the parameters since they were found. `false` may only mean that it takes a closer look. */
export const hasUneditedParams = ({ shownParams, typedRoute }: RouteMatch, params: unknown): boolean =>
  shownParams === undefined || (shownParams === 'asText' && isTextOf(params, typedRoute.params));

/** Notes the typed parameters that are now on the request, so that later edits to them are found. */
export function trackParams(match: RouteMatch): void {
  match.shownParams = snapshot(match.typedRoute.params);
}

/** Takes in what was done to the parameters since they were last shown. Returns them typed, with any that were added. */
export function mergeParamEdits(match: RouteMatch, params: unknown): Values {
  const { typedRoute, shownParams, endpoint } = match;
  const shown = (name: string): unknown =>
    shownParams === 'asText' ? ownValue(typedRoute.params, name)?.toString() : ownValue(shownParams, name);
  const isEdited = ({ name = '' }: Slot): boolean => !isSame(ownValue(params, name), shown(name));
  if (endpoint.slots.some(isEdited)) applyEdits(match, endpoint.slots.filter(isEdited), params);
  return writeTyped(shallowCopy(params), typedRoute.params, endpoint.slots);
}

function applyEdits(match: RouteMatch, edited: readonly Slot[], params: unknown): void {
  const { endpoint, typedRoute } = match;
  const { syntax } = endpoint.route[DEFINITION];
  const values: [Slot, unknown][] = [];
  const issues: AnyIssue[] = [];
  for (const slot of edited) {
    const { name = '', members } = slot;
    const sameName = syntax.slots.filter((other) => other.name === name);
    let edit = ownValue(params, name);
    if (Array.isArray(edit) && sameName.length > 1) edit = edit[sameName.indexOf(slot)];
    const isAbsent = edit === undefined || edit === null;
    const isOptional = syntax.variants.some(({ segments }) => !segments.flat().includes(slot));
    if (isAbsent && isOptional) continue;

    const raw = isAbsent ? undefined : toRawValue(members, edit);
    const value = raw === undefined ? undefined : readValue(members, raw);
    const actual = isAbsent ? 'missing' : raw === undefined ? 'an object' : quote(raw);
    if (value !== undefined) values.push([slot, value]);
    else issues.push({ in: 'path', name, message: `"${name}" is ${actual}; expected ${formatTypes(members)}.` });
  }
  if (issues.length > 0) match.paramsError = new RequestError(400, issues);
  else typedRoute.params = writeTyped({ ...typedRoute.params }, byName(syntax, values), edited);
}
