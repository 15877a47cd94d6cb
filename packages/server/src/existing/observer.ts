import {
  checkOption,
  DEFINITION,
  type DefinedRoute,
  Matcher,
  resolveSettings,
  type Settings,
  splitUrl,
  toOperation,
} from '@routype/core/internal';
import type { IncomingMessage } from 'http';
import { type Leniency, LenientMatcher, listReadings, MIDDLEWARE_LENIENCY } from '../routing/lenient';
import type { Mismatch } from './compare/mismatch';
import { Observation, type UrlMatch } from './observation';
import { ObservedMethod } from './observed-method';
import { findInvalidParams, withoutTypes } from './untyped';

/** What `observe` accepts after the contracts. */
export interface ObserveOptions {
  /**
   * Called after a response is sent, for each side that does not match the contract.
   * @default logs each distinct mismatch once with `console.warn`, with names and no values
   */
  onMismatch?: (mismatch: Mismatch) => unknown;
}

/** What `observe` has seen of one method of one contract. */
export interface ObserveSummary {
  name: string;
  method: string;
  requests: number;
  mismatches: number;
  /** The exact statuses that are declared, and that no response has had. */
  unseenStatuses: number[];
}

/** Finds the contract for a request, if it has one. `stripMount` takes the mount path off a path. */
export type Watch = (
  req: IncomingMessage,
  url: string,
  stripMount?: (path: string) => string,
) => Observation | undefined;

function listContracts(given: unknown): DefinedRoute[] {
  if (!Array.isArray(given)) throw new TypeError('observe takes an array of contracts: observe([book]).');
  const contracts = [...new Set<DefinedRoute>(given.flat(Infinity))];
  for (const each of contracts) {
    if (!each?.[DEFINITION] || !each.methods)
      throw new TypeError(`observe takes what contract() returns, which "${each?.name ?? each}" is not.`);
  }
  return contracts;
}

/** Compares the framework's routes' traffic with contracts, and keeps the counts. */
export class Observer {
  readonly contracts: readonly DefinedRoute[];
  readonly settings: Settings = { ...resolveSettings(), overlaps: true };
  private readonly methods: Map<DefinedRoute, Record<string, ObservedMethod>> = new Map();

  constructor(contracts: unknown, options: ObserveOptions = {}) {
    this.contracts = listContracts(contracts);
    const { onMismatch, ...others } = options;
    const [unknown] = Object.keys(others);
    if (unknown) throw new TypeError(`Unknown option "${unknown}". observe takes onMismatch.`);
    checkOption(onMismatch === undefined || typeof onMismatch === 'function', 'onMismatch', 'a function');
    for (const contract of this.contracts) {
      const observed = Object.entries(contract.methods ?? {}).map(([method, declared]) => [
        method,
        new ObservedMethod(contract.name, method, toOperation(declared), onMismatch),
      ]);
      this.methods.set(contract, Object.fromEntries(observed));
    }
  }

  summary(): ObserveSummary[] {
    return [...this.methods.values()]
      .flatMap(Object.values<ObservedMethod>)
      .map(({ name, method, requests, mismatches, operation, seenStatuses }) => {
        const exact = Object.keys(operation.responses).map(Number).filter(Number.isInteger);
        return {
          name,
          method,
          requests,
          mismatches,
          unseenStatuses: exact.filter((status) => !seenStatuses.has(status)),
        };
      });
  }

  /**
   * Tries each contract as it is written, then as the framework reads URLs, and then without its parameter types.
   * `defaults` are the settings that `typedRouter` would have on this app.
   */
  createWatch(leniency: Leniency = MIDDLEWARE_LENIENCY, defaults: Partial<Settings> = {}): Watch {
    const { contracts, settings } = this;
    const exact = new Matcher(contracts, { ...settings, trailingSlash: 'strict' });
    const router = new Matcher(contracts, { ...settings, ...defaults });
    const lenient = new LenientMatcher(contracts, leniency);
    const typedRoutes = new Map(contracts.map((contract) => [withoutTypes(contract), contract]));
    const untyped = new LenientMatcher([...typedRoutes.keys()], leniency);

    const watch: Watch = (req, sent, stripMount = String) => {
      const { method = '' } = req;
      const first = exact.match(method, stripMount(sent));
      const isExact = 'route' in first && first.route !== undefined;
      const readings = isExact ? [] : listReadings(splitUrl(sent)[0], leniency).map(stripMount).filter(Boolean);
      const outcome = isExact
        ? first
        : (lenient.match(method, readings, sent) ?? untyped.match(method, readings, sent));
      if (!outcome || !('route' in outcome) || !outcome.route) return undefined;

      const typed = typedRoutes.get(outcome.route);
      const invalid = typed ? findInvalidParams(typed, outcome.params ?? {}) : [];
      const byMethod = this.methods.get(typed ?? outcome.route);
      const observed = byMethod?.[method] ?? byMethod?.GET;
      const issues = outcome.kind === 'bad-request' ? outcome.issues : invalid.map(({ issue }) => issue);
      const url: UrlMatch = {
        issues,
        values: { ...outcome.params, ...('query' in outcome && outcome.query) },
        isLenient: !isExact,
        isUnrouted: !isExact && !('route' in router.match(method, stripMount(sent))),
        invalidValues: invalid.map(({ value }) => value),
      };
      return observed && new Observation(observed, req, url);
    };
    return (req, url, stripMount) => {
      try {
        return watch(req, url, stripMount);
      } catch (error) {
        console.error('routype: a custom parameter type threw in observe:', error);
        return undefined;
      }
    };
  }
}
