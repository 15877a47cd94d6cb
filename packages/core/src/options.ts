import { advice } from './advice';

/** How paths are matched. */
export interface MatchOptions {
  /** What to do when only the trailing slash differs. Default: `'ignore'`. */
  trailingSlash?: 'ignore' | 'strict' | 'redirect';
  /** `false` folds ASCII case in literals and listed words. Default: `true`. */
  caseSensitive?: boolean;
  /** A longer target is a 414. Default: 16,384. */
  maxUrlLength?: number;
}

export interface Settings {
  readonly trailingSlash: 'ignore' | 'strict' | 'redirect';
  readonly fold: boolean;
  readonly maxUrlLength: number;
}

/** Fills in the defaults. `extra` names options that the caller reads itself. */
export function settingsOf(options: MatchOptions = {}, extra?: readonly string[]): Settings {
  advice?.checkMatchOptions(options, extra);
  const { trailingSlash = 'ignore', caseSensitive = true, maxUrlLength = 16_384 } = options;
  return { trailingSlash, fold: !caseSensitive, maxUrlLength };
}
