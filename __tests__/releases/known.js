// Programs that `8929bcf` ran well and `f1ec164` did not. Every comparison starts with them.

const flatten = (name, input = 'array') => ({ name, n: 0, work: { input } });
const pipeline = (leaf, chain, ...steps) => ({ source: { leaf, chain, joiner: 'pipe' }, steps });
const emit = { deed: 'emit' };
const subscribe = (deed) => ({ listen: 'subscribe', act: { deed, nth: 1 } });

export const known = {
  reading: [{ input: 'missingFile', chain: [{ name: 'startWith' }], pause: 7 }],
  pipelines: [
    pipeline(
      'from rxCurrent',
      [flatten('mergeMap'), { name: 'map', act: { deed: 'throw', nth: 0 } }],
      { listen: 'toPromise' },
    ),
    pipeline('from rxCurrent', [flatten('switchMap')], { listen: 'onError' }, { listen: 'on' }),
    pipeline(
      'events',
      [flatten('concatMap', 'endlessGenerator'), { name: 'until', n: 0 }],
      subscribe('abort'),
      emit,
    ),
    pipeline('events', [flatten('switchMap')], subscribe('emit'), emit),
    pipeline('from rxSubclass', [], subscribe()),
    pipeline('from nextOrObserver', [], subscribe()),
  ],
  facades: [
    {
      chain: [{ name: 'debounce', n: 0, act: { deed: 'clearOwnTimeout', nth: 0 } }],
      steps: [{ listen: 'on' }, emit],
    },
  ],
};
