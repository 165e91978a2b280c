// The operators on offer. Each argument has the value to pass and the code to show for it.
{
  const { array, debounce, first, interval, latestWin, merge, retry, timer } = preactor;

  const number = (label, initial) => ({ label, initial });
  const choice = (label, options, definitions = {}) => ({
    label,
    options,
    definitions,
    initial: 0,
  });
  const functions = (label, ...list) =>
    choice(label, Object.fromEntries(list.map((f) => [String(f), f])));
  /** A choice of functions that the code defines before it uses them. */
  const defined = (label, options) => {
    const definitionOf = ([name, f]) => [name, `const ${name} = ${f};`.replaceAll('\n  ', '\n')];
    return choice(label, options, Object.fromEntries(Object.entries(options).map(definitionOf)));
  };

  const ms = (initial) => number('ms', initial);
  const reducer = choice('reducer', { latestWin, array });
  const batchReducer = choice('reducer', { array, latestWin });
  const predicate = functions(
    'if',
    (x) => /[aeiou]/.test(x),
    (x) => x % 2 === 0,
    (x) => x !== ' ',
  );
  const inclusive = choice('inclusive', { false: false, true: true });
  const key = functions(
    'key',
    (x) => /[aeiou]/.test(x),
    (x) => String(x).toLowerCase(),
  );
  const joining = [functions('step', (text, x) => text + x), choice('seed', { "''": '' })];

  const answerLater = (x) =>
    // Stands in for a request.
    new Promise((resolve) => setTimeout(resolve, 800, x));
  const retryFlaky = (x) => {
    let tries = 0;
    const flaky = async () => {
      if (++tries < 3 || x === 'x') throw Error('busy');
      return `${x} at try ${tries}`;
    };
    return retry(flaky, { wait: (n) => n * 300 });
  };
  const work = defined('work', { answerLater, retryFlaky });

  const withTicks = (values) => merge(values, interval(2000));

  // Getters, since the span begins as the chain is made.
  const span = [
    choice('start', {
      get 'Date.now()'() {
        return Date.now();
      },
    }),
    choice('end', {
      get 'Date.now() + 8000'() {
        return Date.now() + 8000;
      },
    }),
  ];

  /** Turns the first three settings of `batch` into its one object. */
  const asLimits = ([size, maxWait, quiet, reducer]) => [
    {
      value: { size: size.value, maxWait: maxWait.value, quiet: quiet.value },
      code: `{ size: ${size.code}, maxWait: ${maxWait.code}, quiet: ${quiet.code} }`,
    },
    reducer,
  ];

  /** One without `parameters` is used bare. `arrange` turns its settings into its arguments. */
  const entry = (about, parameters, arrange = (settings) => settings) => ({
    about,
    parameters,
    arrange,
  });

  playground.catalog = {
    accumulate: entry('Emits the reduction of n values.', [
      number('n', 3),
      choice('repeat', { true: true, false: false }),
      batchReducer,
    ]),
    accumulateInterval: entry('Emits the reduction of each interval.', [ms(1000), batchReducer]),
    batch: entry(
      'Emits a batch at the first of its limits.',
      [number('size', 4), number('maxWait', 2000), number('quiet', 600), batchReducer],
      asLimits,
    ),
    catchError: entry('Emits something else for each failure.', [
      functions(
        'with',
        () => ['fallback'],
        (error) => [error.message],
        () => [],
      ),
    ]),
    coalesce: entry('Works on one value at a time, and once more for those that came meanwhile.', [
      defined('work', { answerLater }),
      reducer,
    ]),
    concatMap: entry('Works on one value at a time; the others wait.', [work]),
    debounce: entry('Emits once the values have paused.', [ms(400), reducer]),
    debounceLeading: entry('Emits the value that begins a burst.', [
      ms(400),
      choice('options', { '{}': {}, '{ trailing: true }': { trailing: true } }),
    ]),
    dedupe: entry('Drops a value equal to the one before.', []),
    defaultIfEmpty: entry('Emits a value at the end if there was none.', [number('value', 0)]),
    delay: entry('Shifts every value in time.', [ms(800)]),
    distinct: entry('Drops any value seen before.', []),
    distinctBy: entry('Drops a value whose key was seen before.', [key]),
    empty: entry('Ends at once.'),
    endOnError: entry('Passes the first failure on, and ends.', []),
    endWith: entry('Emits a value at the end.', [number('value', 0)]),
    exhaustMap: entry('Drops values while work is under way.', [work]),
    filter: entry('Passes the values that match.', [predicate]),
    finalize: entry('Cleans up when the run is over: look in the console.', [
      functions('cleanup', () => console.info('over')),
    ]),
    first: entry('Passes one value, and ends.'),
    flatMap: entry('Emits the items of an iterable for each value.', [
      functions(
        'items',
        (x) => [x, x],
        (x) => String(x),
      ),
    ]),
    flatten: entry('Emits the items of each iterable. A number is none, so a click fails.'),
    last: entry('Emits the last value at the end.'),
    limit: entry('Passes n values, and ends.', [number('n', 5)]),
    map: entry('Changes each value.', [
      functions(
        'to',
        (x) => String(x).toUpperCase(),
        (x) => String(x).length,
      ),
    ]),
    mapAll: entry('Changes all values together, at the end.', [
      functions('to', (all) => all.reverse()),
    ]),
    mapAsync: entry('Awaits each result, and keeps the order.', [
      defined('work', { answerLater }),
      number('at once', 1),
    ]),
    mapLatest: entry('Awaits the result for the latest value only.', [
      defined('work', { answerLater }),
    ]),
    mask: entry('Passes values by a repeating schedule.', [
      choice('schedule', { '[1, 0]': [1, 0], '[0, 0, 1]': [0, 0, 1] }),
    ]),
    mergeMap: entry('Works on several values at once.', [work, number('at once', 2)]),
    notWithin: entry('Passes values outside a span of time.', span),
    onlyWithin: entry('Passes values inside a span of time.', span),
    pairwise: entry('Pairs each value with the one before.', []),
    perKey: entry('Runs an operator apart for each key.', [
      key,
      choice('each', { 'debounce(400)': debounce(400), first }),
    ]),
    rateLimit: entry('Passes n values in any span; the others wait.', [number('n', 2), ms(1000)]),
    reduce: entry('Emits the result at the end.', joining),
    scan: entry('Emits each running result.', joining),
    skip: entry('Drops the first n values.', [number('n', 2)]),
    skipUntil: entry('Passes everything from the first match.', [predicate]),
    skipWhile: entry('Drops values for as long as they match.', [predicate]),
    slice: entry('Drops some values, passes the next ones, and ends.', [
      number('start', 1),
      number('length', 3),
    ]),
    sort: entry('Emits everything, sorted, at the end.', []),
    splitLines: entry('Joins text into lines. Here a space ends one.', [
      choice('options', { "{ separator: ' ' }": { separator: ' ' } }),
    ]),
    startWith: entry('Emits a value first.', [number('value', 0)]),
    switchMap: entry('Abandons earlier work for the latest value.', [work]),
    take: entry('Passes n values, and ends.', [number('n', 3)]),
    takeUntil: entry('Ends at the first match.', [predicate]),
    takeWhile: entry('Ends at the first value that does not match.', [predicate, inclusive]),
    tap: entry('Calls a function for each value: look in the console.', [
      functions('call', (x) => console.info(x)),
    ]),
    throttle: entry('Waits between two values.', [
      ms(800),
      choice('options', {
        '{}': {},
        '{ leading: false }': { leading: false },
        '{ trailing: false }': { trailing: false },
      }),
    ]),
    throttleFrame: entry('Emits once an animation frame at most.', [reducer]),
    through: entry('Builds on all that comes before. This one adds a tick.', [
      defined('build', { withTicks }),
    ]),
    timeout: entry('Fails and ends if no value comes in time.', [ms(4000)]),
    until: entry('Ends when another source gives a value.', [
      choice('source', { 'timer(6000)': timer(6000) }),
    ]),
    withLatestFrom: entry('Pairs each value with the latest of another source.', [
      choice('source', { 'interval(1000)': interval(1000) }),
    ]),
  };

  playground.MOST_STAGES = 4;

  /** A stage is an operator's name, and those of its settings that are not the initial ones. */
  playground.presets = {
    'Wait for a pause': [['debounce']],
    'Limit the rate': [['rateLimit']],
    'Thin out': [['throttle']],
    'Act on the first': [['debounceLeading']],
    'Batch per second': [['map'], ['accumulateInterval']],
    'Only the latest answer': [['dedupe'], ['mapLatest']],
    'Five new values, late': [['distinct'], ['limit'], ['delay']],
    'Retry, and recover from x': [['concatMap', 1], ['catchError']],
    'Stop at a failure': [['concatMap', 1], ['endOnError']],
    'Try a late listener': [['scan'], ['startWith']],
    Autosave: [['scan'], ['batch', 100, 3000, 600, 1], ['coalesce']],
  };
}
