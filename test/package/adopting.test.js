import { test } from 'vitest';
import { followAdopting } from '../support/adopting.js';
import { inRepo } from '../support/run.js';

test('the example goes from no contracts to enforced ones, as the manual and the README say', () =>
  followAdopting(inRepo('examples/.tmp/adopting'), [process.execPath, inRepo('bin/routype.js')]));
