import { catchUncaught, uncaught } from './uncaught.js';
import { catchWarnings, warnings } from './warnings.js';

catchUncaught();
catchWarnings();

// A test that expects an uncaught error or a warning has taken it by now.
afterEach(async () => {
  expect(await uncaught()).toEqual([]);
  expect(warnings()).toEqual([]);
});
