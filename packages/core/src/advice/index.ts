import * as checks from './arguments';
import { mend, notThis, TIPS } from './mends';
import { suggest } from './nearest';

const all = { ...checks, mend, notThis, suggest, tips: TIPS };

/**
 * Help for whoever writes routes: how to mend a pattern, and checks of arguments. No result
 * depends on it, and the production build for browsers leaves it out to stay small.
 */
export const advice: typeof all | undefined = all;
