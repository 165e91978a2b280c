import { catchUncaught, uncaught } from './uncaught.js';
import { catchWarnings, warnings } from './warnings.js';

catchUncaught();
catchWarnings();

// A test of what the production build leaves out: the checks on shapes, and the wording of those on
// numbers. There `production/refusals.test.ts` takes its place.
test.defaultBuild = globalThis.isProductionBuild ? () => {} : test;

// A test that expects an uncaught error or a warning has taken it by now.
afterEach(async () => {
  expect(await uncaught()).toEqual([]);
  expect(warnings()).toEqual([]);
});
