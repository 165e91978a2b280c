// Programs that `8929bcf` ran well and `f1ec164` did not, each as `[kind, program]`.

const flatten = (name, input = 'array') => ({ name, n: 0, work: { input } });
const pipeline = (leaf, chain, ...steps) => [
  'pipelines',
  { source: { leaf, chain, joiner: 'pipe' }, steps },
];
const emit = { deed: 'emit' };
const subscribe = (deed) => ({ listen: 'subscribe', act: { deed, nth: 1 } });

export const known = {
  'a missing file behind startWith': [
    'reading',
    { input: 'missingFile', chain: [{ name: 'startWith' }], pause: 7 },
  ],
  'a second failure as a sink is attached': pipeline(
    'from rxCurrent',
    [flatten('mergeMap'), { name: 'map', act: { deed: 'throw', nth: 0 } }],
    { listen: 'toPromise' },
  ),
  'an iterable for a chained listener': pipeline(
    'from rxCurrent',
    [flatten('switchMap')],
    { listen: 'onError' },
    { listen: 'on' },
  ),
  'until after an endless iterable': pipeline(
    'events',
    [flatten('concatMap', 'endlessGenerator'), { name: 'until', n: 0 }],
    subscribe('abort'),
    emit,
  ),
  'a switch amid an iterable': pipeline('events', [flatten('switchMap')], subscribe('emit'), emit),
  'an observable with getState': pipeline('from rxSubclass', [], subscribe()),
  'an observable that takes a function too': pipeline('from nextOrObserver', [], subscribe()),
  "a reducer that clears the facade's timer": [
    'facades',
    {
      chain: [{ name: 'debounce', n: 0, act: { deed: 'clearOwnTimeout', nth: 0 } }],
      steps: [{ listen: 'on' }, emit],
    },
  ],
};
