import { resolveSettings } from '../api/arguments';
import { inMatchOrder, listMethods, listRoutes, type Routes } from '../api/route-list';
import { Matcher } from '../match/matcher';
import type { Outcome } from '../match/result';
import type { Variant } from '../pattern/syntax';
import { DEFINITION, type DefinedRoute } from '../route/definition';
import { type MatchOptions, optionsOfRouter, ROUTER_OPTIONS, SETTINGS } from '../route/options';
import { segmentShape } from '../tree/rank';
import { originForm, splitUrl } from '../url/parts';
import { segmentKind, valueText } from './format';
import { Comparison, type Problem } from './mismatches';

const MAX_SHOWN = 3;

/** A route, by the variant that comes closest to the path. */
interface Candidate {
  readonly route: DefinedRoute;
  readonly variant: Variant;
  readonly problems: readonly Problem[];
  readonly weight: number;
}

function rankCandidates(routes: readonly DefinedRoute[], comparison: Comparison): Candidate[] {
  const closer = (a: Candidate, b: Candidate): number =>
    a.weight - b.weight || (b.problems[0]?.start ?? 0) - (a.problems[0]?.start ?? 0);
  const closest = (route: DefinedRoute): Candidate =>
    route[DEFINITION].syntax.variants
      .map((variant) => {
        const problems = comparison.findProblems(variant);
        return { route, variant, problems, weight: problems.reduce((sum, problem) => sum + problem.weight, 0) };
      })
      .reduce((best, other) => (closer(other, best) < 0 ? other : best));
  return inMatchOrder(routes).map(closest).sort(closer);
}

const heading = (route: DefinedRoute): string =>
  `  ${route.name}  ${listMethods(route).join(', ') || '(any)'}  ${route.pattern}`;

function acceptsMethod(route: DefinedRoute, method: string): boolean {
  return route[DEFINITION].methods.some(
    (own) => own === 'ALL' || own === method || (own === 'GET' && method === 'HEAD'),
  );
}

const onlyHandles = (route: DefinedRoute): string => {
  const methods = listMethods(route);
  return `    the path matches, but only ${methods.join(', ')} ${methods.length > 1 ? 'are' : 'is'} handled`;
};

function explainLoss(winner: Candidate, loser: Candidate, ignoreCase: boolean): string {
  const shapeAt = ({ segments }: Variant, index: number): string =>
    segments[index] ? segmentShape(segments[index], ignoreCase, index === segments.length - 1) : '';
  const length = Math.max(winner.variant.segments.length, loser.variant.segments.length);
  for (let index = 0; index < length; index++) {
    if (shapeAt(winner.variant, index) === shapeAt(loser.variant, index)) continue;
    const [won, lost] = [segmentKind(winner.variant.segments[index]), segmentKind(loser.variant.segments[index])];
    const reason = won === lost ? `${won} with more pattern after it comes first` : `${won} comes before ${lost}`;
    return `    "${winner.route.name}" wins at segment ${index + 1}: ${reason}`;
  }
  return `    "${winner.route.name}" wins: it has the same shape, and names this very method or trailing slash`;
}

function formatValues({ params, query }: { params: object; query: object }): string[] {
  const lines = (where: string, values: object): string[] =>
    Object.entries(values).map(([name, value]) => `    ${where}.${name} = ${valueText(value)}`);
  return [...lines('params', params), ...lines('query', query)];
}

function formatOutcome(outcome: Outcome, method: string): string[] {
  switch (outcome.kind) {
    case 'found':
      return [`found "${outcome.name}"`, heading(outcome.route), ...formatValues(outcome)];
    case 'not-found':
      return ['404 Not Found'];
    case 'method-not-allowed':
      return [
        method === 'OPTIONS' ? '204 No Content' : '405 Method Not Allowed',
        `  Allow: ${outcome.allow.join(', ')}`,
      ];
    case 'redirect':
      return [`308 to ${outcome.location}`, '  The pattern has the other trailing slash.'];
    case 'bad-request': {
      const route = outcome.route ? [heading(outcome.route)] : [];
      return [
        outcome.status === 400 ? '400 Bad Request' : '414 URI Too Long',
        ...route,
        ...outcome.issues.map(({ message }) => `    ${message}`),
      ];
    }
  }
}

function pointAt(path: string, { start, end, message }: Problem): string[] {
  return [`    ${path}`, `    ${' '.repeat(start)}${'^'.repeat(Math.max(1, end - start))} ${message}`];
}

/**
 * Says which route a request matches, and why: the route and its values, or the nearest routes and
 * where each fails. The result is the real matcher's. A router brings its own options, and `options` go over those.
 * @example console.log(explain(router, 'GET', '/users/ada'));
 */
export function explain(routes: Routes, method: string, url: string, options: MatchOptions = {}): string {
  const all = listRoutes(routes);
  // Fastify is strict about the trailing slash unless it is told otherwise.
  const onFastify = all.some((route) => route[DEFINITION].framework?.name === 'fastify');
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const settings = resolveSettings(
    { trailingSlash: onFastify ? 'strict' : 'ignore', ...optionsOfRouter(routes), ...given },
    ROUTER_OPTIONS,
  );
  // The routers of a whole app may have routes of the same shape.
  const overlaps = Boolean(Reflect.get(routes, SETTINGS)?.overlaps);
  const outcome = new Matcher(all, { ...settings, overlaps }).match(method, url);
  const [result, ...details] = formatOutcome(outcome, method);
  const lines = [`${method} ${url}: ${result}`, ...details];
  const section = (title: string, entries: string[][]): string =>
    [...lines, ...(entries.length > 0 ? ['', title, ...entries.flat()] : [])].join('\n');

  const target = originForm(url);
  if (target === undefined)
    return [...lines, ...pointAt(url, { start: 0, end: 1, message: 'the leading slash is missing', weight: 0 })].join(
      '\n',
    );
  if (outcome.kind === 'redirect' || (outcome.kind === 'bad-request' && outcome.status === 414))
    return lines.join('\n');

  const comparison = new Comparison(splitUrl(target)[0], settings);
  const candidates = rankCandidates(all, comparison);
  const winner = candidates.find(({ route }) => 'route' in outcome && route === outcome.route);
  if (winner) {
    const losers = candidates.filter((other) => other !== winner && other.problems.length === 0);
    const why = (loser: Candidate): string =>
      acceptsMethod(loser.route, method) ? explainLoss(winner, loser, settings.ignoreCase) : onlyHandles(loser.route);
    return section(
      'Other routes with this path:',
      losers.map((loser) => [heading(loser.route), why(loser)]),
    );
  }

  const least = candidates[0]?.weight ?? 0;
  const nearest = candidates.filter(
    ({ weight }, index) => weight === 0 || (index < MAX_SHOWN && weight <= least + 0.45),
  );
  return section(
    'Nearest routes:',
    nearest.map(({ route, problems: [problem] }) => [
      heading(route),
      ...(problem ? pointAt(comparison.probe.path, problem) : [onlyHandles(route)]),
    ]),
  );
}
