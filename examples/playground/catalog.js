// The operators on offer. Each argument has the value to pass and the code to show for it.
{
  const { array, latestWin } = preactor;

  const number = (label, initial) => ({ label, initial });
  const choice = (label, options) => ({ label, options, initial: Object.keys(options)[0] });
  const functions = (label, ...list) =>
    choice(label, Object.fromEntries(list.map((f) => [String(f), f])));

  const ms = (initial) => number('ms', initial);
  const reducer = choice('reducer', { latestWin, array });
  const batchReducer = choice('reducer', { array, latestWin });
  const predicate = functions(
    'if',
    (x) => /[aeiou]/.test(x),
    (x) => x % 2 === 0,
    (x) => x !== ' ',
  );
  const answerLater = (x) => new Promise((resolve) => setTimeout(resolve, 800, x));
  const work = {
    ...choice('work', { answerLater }),
    definition: `const answerLater = ${answerLater};`,
  };

  /** For each operator, what it does and its arguments. One without a list is used bare. */
  playground.catalog = {
    accumulate: [
      'Emits the reduction of n values.',
      [number('n', 3), choice('repeat', { true: true, false: false }), batchReducer],
    ],
    accumulateInterval: ['Emits the reduction of each interval.', [ms(1000), batchReducer]],
    concatMap: ['Works on one value at a time; the others wait.', [work]],
    debounce: ['Emits once the values have paused.', [ms(400), reducer]],
    dedupe: ['Drops a value equal to the one before.', []],
    delay: ['Shifts every value in time.', [ms(800)]],
    distinct: ['Drops any value seen before.', []],
    exhaustMap: ['Drops values while work is under way.', [work]],
    filter: ['Passes the values that match.', [predicate]],
    first: ['Passes one value, and ends.'],
    last: ['Emits the last value at the end.'],
    limit: ['Passes n values, and ends.', [number('n', 5)]],
    map: [
      'Changes each value.',
      [
        functions(
          'to',
          (x) => String(x).toUpperCase(),
          (x) => String(x).length,
        ),
      ],
    ],
    mask: [
      'Passes values by a repeating schedule.',
      [choice('schedule', { '[1, 0]': [1, 0], '[0, 0, 1]': [0, 0, 1] })],
    ],
    mergeMap: ['Works on several values at once.', [work, number('at once', 2)]],
    pairwise: ['Pairs each value with the one before.', []],
    scan: [
      'Emits each running result.',
      [functions('step', (text, x) => text + x), choice('seed', { "''": '' })],
    ],
    skip: ['Drops the first n values.', [number('n', 2)]],
    sort: ['Emits everything, sorted, at the end.', []],
    startWith: ['Emits a value first.', [number('value', 0)]],
    switchMap: ['Abandons earlier work for the latest value.', [work]],
    takeUntil: ['Ends at the first match.', [predicate]],
    throttle: [
      'Never emits two values within the wait.',
      [
        ms(800),
        choice('options', {
          '{}': {},
          '{ leading: false }': { leading: false },
          '{ trailing: false }': { trailing: false },
        }),
      ],
    ],
  };

  playground.presets = {
    'Wait for a pause': ['debounce'],
    'Limit the rate': ['throttle'],
    'Batch per second': ['map', 'accumulateInterval'],
    'Only the latest answer': ['dedupe', 'switchMap'],
    'Five new values, late': ['distinct', 'limit', 'delay'],
  };
}
