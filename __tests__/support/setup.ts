import { catchUncaught, uncaught } from './uncaught.js';

catchUncaught();

// A test that expects an uncaught error has taken it by now.
afterEach(async () => {
  expect(await uncaught()).toEqual([]);
});
