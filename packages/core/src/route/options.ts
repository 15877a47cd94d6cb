/** How paths are matched. */
export interface MatchOptions {
  /** What to do when only the trailing slash differs. Default: `'ignore'`. */
  trailingSlash?: 'ignore' | 'strict' | 'redirect';
  /** `false` folds ASCII case in literals and listed words. Default: `true`. */
  caseSensitive?: boolean;
  /** A longer target is a 414. Default: 16,384. */
  maxUrlLength?: number;
}

/** The options, with their defaults filled in. */
export interface Settings {
  readonly trailingSlash: 'ignore' | 'strict' | 'redirect';
  readonly fold: boolean;
  readonly maxUrlLength: number;
  /** Whether routes of one shape may take the same method. The first then wins. */
  readonly overlaps?: boolean;
}
