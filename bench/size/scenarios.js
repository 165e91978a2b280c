/** What each program in `scenarios` does. */
export const scenarios = {
  count: 'a click counter',
  search: 'a debounced search box',
  typeahead: 'a search that aborts, and survives a failure',
  app: 'three sources and eleven operators',
  feature: 'a typeahead with state, retry, timeout and recovery',
  subject: 'a subject',
  store: 'a store',
  list: '`filter, map, take` over a list',
  core: 'all of `preactor/core`',
  fluent: 'the facade',
  everything: 'every export',
};
