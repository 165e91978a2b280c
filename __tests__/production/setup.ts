// The production build leaves out the checks on shapes, and the wording of those on numbers. So the
// tests of those are left out of its run, by their titles; `refusals.test.ts` takes their place.
const ABOUT_CHECKS = new RegExp(
  [
    '^refuses ',
    '^a refused call ',
    'gets a clear error$',
    '^points to the wrappers ',
    '^reports an operator that was not called$',
    '^takes a result that from cannot take as a failure',
    '^may be as long as a timer can be',
  ].join('|'),
);

const define = globalThis.test;
globalThis.test = Object.assign(
  (title, ...rest) => ABOUT_CHECKS.test(title) || define(title, ...rest),
  define,
);
