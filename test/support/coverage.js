// Vitest kills its workers, so under `npm run coverage` each must write what it has measured before that.
import { takeCoverage } from 'node:v8';
import { afterAll } from 'vitest';

if (process.env.NODE_V8_COVERAGE) afterAll(() => takeCoverage());
