/** What each program in `scenarios` does. */
export const scenarios = {
  count: 'a click counter',
  search: 'a debounced search box',
  latest: 'a search that aborts, and survives a failure',
  typeahead: 'the same on `switchMap`',
  app: 'three sources and eleven operators',
  feature: 'a typeahead with state, retry, timeout and recovery',
  board: 'the event logic of a whole app',
  subject: 'a subject',
  store: 'a store',
  derive: 'a store, and one derived from it',
  list: '`filter, map, take` over a list',
  core: 'all of `preactor/core`',
  fluent: 'the facade',
  everything: 'every export',
};

/** The scenarios that do the job of another, and so have its peers. */
export const twins = { latest: 'typeahead' };

/** The scenarios that have a second program, `flow.js`, with `flow` for `pipe`. */
export const alsoOnFlow = ['count', 'search', 'latest'];

/** The scenarios that are also measured with their import changed to `preactor/mini`. */
export const alsoOnMini = [
  ...alsoOnFlow,
  'typeahead',
  'app',
  'feature',
  'subject',
  'derive',
  'store',
];
