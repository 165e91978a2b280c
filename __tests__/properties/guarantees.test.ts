import fc from 'fast-check';
import * as R from 'ramda';
import {
  accumulate,
  accumulateInterval,
  batch,
  catchError,
  coalesce,
  compose,
  debounceLeading,
  rateLimit,
  concat,
  defaultIfEmpty,
  distinctBy,
  endWith,
  finalize,
  mapAsync,
  of,
  perKey,
  race,
  reduce,
  splitLines,
  throttleFrame,
  through,
  timeout,
  timer,
  withLatestFrom,
  defer,
  replay,
  subject,
  zip,
  merge,
  concatMap,
  create,
  fromStore,
  mergeMap,
  retry,
  store,
  debounce,
  delay,
  first,
  flow,
  derive,
  mapLatest,
  repeat,
  flatMap,
  interval,
  last,
  map,
  pipe,
  sort,
  startWith,
  switchMap,
  take,
  tap,
  throttle,
  until,
} from '../../src/index.js';
import { END, manual, record, useFakeTime, wait } from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

useFakeTime();

const failingOnce = (value, tries = 0) =>
  create(({ next, error, complete }) => (tries++ ? [next(value), complete()] : error('once')));

const stages = {
  delay: (n) => delay(n),
  debounce: (n) => debounce(n),
  throttle: (n) => throttle(n),
  accumulateInterval: (n) => accumulateInterval(n),
  take: (n) => take(n + 1),
  accumulate: (n) => accumulate(n + 1, true),
  last: () => last,
  sort: () => sort(),
  flatMap: () => flatMap((x) => [x, x]),
  startWith: (n) => startWith(n),
  foreignTake: (n) => R.take(n + 1),
  foreignBox: (n) => R.compose(R.map(R.identity), delay(n), R.dropLast(1)),
  until: (n) => until(interval(n * 5 + 1)),
  switchMap: (n) =>
    switchMap((x) =>
      pipe(
        interval(n + 1),
        take(2),
        map(() => x),
      ),
    ),
  concatMap: (n) =>
    concatMap((x) =>
      pipe(
        interval(n + 1),
        first,
        map(() => x),
      ),
    ),
  batch: (n) => batch({ size: 3, maxWait: n + 1, quiet: n, flush: interval(7) }),
  mapAsync: (n) => mapAsync((x) => x, n + 1),
  coalesce: () => coalesce((x) => x),
  rateLimit: (n) => rateLimit(2, n),
  debounceLeading: (n) => debounceLeading(n, { trailing: true }),
  mapLatest: () => mapLatest((x) => x),
  repeat: (n) => mergeMap((x) => repeat(flow(of(x), startWith(x)), { times: 1, wait: n })),
  throttleFrame: () => throttleFrame(),
  timeout: (n) => timeout(n % 2 ? 1000 : { first: 1000 }),
  perKey: (n) => perKey((x) => x % 2, compose(delay(n), take(2)), { idle: n + 1 }),
  through: (n) => through((input) => pipe(input, delay(n))),
  withLatestFrom: (n) =>
    compose(
      withLatestFrom(race(timer(n), of(0))),
      map(([x]) => x),
    ),
  finalize: (n, raiseError) => finalize(() => n || raiseError()),
  rethrowing: () =>
    catchError((error) => {
      throw error;
    }),
  recovering: (n, _, note) =>
    catchError((error) => {
      note(error);
      return concat(of(n), timer(n));
    }),
  retry: (n) => mergeMap((x) => retry(failingOnce(x), { wait: n })),
  store: (n) =>
    compose(
      withLatestFrom(store(n), fromStore(store(n)), derive(store(n), String)),
      map(([x]) => x),
    ),
  reduce: () => reduce((_, x) => x, 0),
  defaultIfEmpty: (n) => defaultIfEmpty(n),
  endWith: (n) => endWith(n),
  distinctBy: () => distinctBy(String),
  splitLines: () =>
    compose(
      map((x) => `${x}\n`),
      splitLines(),
      map(Number),
    ),
  throwing: (n, raiseError) => tap((x) => x === n && raiseError()),
};

/** Ways to reach the input that change none of its events. */
const wrappers = {
  plain: (source) => source,
  concat: (source) => concat(of(), source),
  defer: (source) => defer(() => source),
  race: (source) => race(merge(source), subject()),
  replay: (source) => replay(source),
  zip: (source) =>
    pipe(
      zip(source),
      map(([x]) => x),
    ),
};

const small = fc.nat(4);
const chain = fc.array(fc.tuple(fc.constantFrom(...Object.keys(stages)), small), { maxLength: 5 });
const action = (...kinds) => fc.tuple(fc.constantFrom(...kinds), small);
const script = fc.array(
  action('emit', 'emit', 'emit', 'emit', 'emit', 'wait', 'wait', 'fail', 'end', 'leave'),
  { maxLength: 20, size: 'max' },
);
const reactions = fc.array(
  action('nothing', 'nothing', 'emit', 'emit', 'fail', 'throw', 'end', 'leave'),
  { maxLength: 6 },
);

/** A flow for the first listener. A second would have a run of its own, so it is left out. */
const ownRun = (...args) => {
  let leave;
  return {
    subscribe: (observer) => (leave ??= flow(...args).subscribe(observer)),
    dispose: () => leave(),
  };
};

const holds = async (join, wrapper, names, actions, replies, hearsFailures) => {
  const input = manual();
  const subjectKeys = Reflect.ownKeys(input.emitter);
  const faults = [];
  const raised = [];
  const caught = [];
  const newError = () => raised[raised.push(Error(`${raised.length}`)) - 1];
  const raiseError = () => {
    throw newError();
  };

  // Wraps a step or a listener, to notice a call that comes while the last is still under way.
  const alone =
    (f, busy = { now: false }) =>
    (...args) => {
      if (busy.now) faults.push('re-entered');
      busy.now = true;
      try {
        return f(...args);
      } finally {
        busy.now = false;
      }
    };
  const watched = (transducer) => (next) => {
    const inner = transducer(next);
    const busy = { now: false };
    const method = (key) => alone((...args) => inner[key](...args), busy);
    return {
      '@@transducer/init': () => inner['@@transducer/init'](),
      '@@transducer/step': method('@@transducer/step'),
      '@@transducer/result': method('@@transducer/result'),
    };
  };

  let left = false;
  let steps = 0;
  const acts = {
    nothing: () => {},
    emit: (n) => input.emit(n),
    wait,
    fail: () => input.attached() && input.fail(newError()),
    end: () => input.emit(END),
    throw: raiseError,
    leave: () => {
      left = true;
      pipeline.dispose();
      if (input.attached() || jest.getTimerCount()) faults.push('not released on leaving');
    },
  };
  const pending = [...replies];
  let isSubscribed = false;
  const react = alone(() => {
    if (!isSubscribed) return;
    if (left) faults.push('heard after leaving');
    const [kind, n] = pending.shift() ?? ['nothing'];
    acts[kind](n);
  });

  const pipeline = join(
    wrappers[wrapper](input.source),
    tap(() => steps++),
    ...names.map(([name, n]) =>
      watched(stages[name](n, raiseError, (error) => caught.push(error))),
    ),
  );
  expect(input.attached()).toBe(false);
  const deaf = { subscribe: ({ next, complete }) => pipeline.subscribe({ next, complete }) };
  const listened = hearsFailures ? pipeline : deaf;
  const [a, b] = [record(listened, react), record(listened)];
  isSubscribed = true;
  expect(input.emitter.listenerCount('x')).toBe(+(join === pipe || input.attached()));

  for (const [kind, n] of [...actions, ['end']]) {
    const [wasAttached, before] = [input.attached(), steps];
    acts[kind](n);
    if (kind === 'emit' && wasAttached && steps === before) faults.push('not synchronous');
  }
  expect(input.attached()).toBe(false);
  await jest.runAllTimersAsync();

  expect(faults).toEqual([]);
  if (join === pipe) {
    expect(b.seen).toEqual(a.seen.slice(0, left ? b.seen.length : undefined));
    expect(a.seen.length - b.seen.length).toBeLessThanOrEqual(1);
  }
  if (!left || a.seen.includes(END))
    expect([a.seen.at(-1), a.seen.indexOf(END)]).toEqual([END, a.seen.length - 1]);
  const surfaced = [
    ...a.seen.flatMap((what) => what.failure ?? []),
    ...caught,
    ...(await uncaught()),
  ];
  expect(surfaced.map(String).sort()).toEqual(raised.map(String).sort());
  expect(Reflect.ownKeys(input.emitter)).toEqual(subjectKeys);
};

test.each([
  ['pipe', pipe],
  ['flow', ownRun],
])('random timed chains of %s keep its guarantees', (_, join) =>
  fc.assert(
    fc.asyncProperty(
      fc.constant(join),
      fc.constantFrom(...Object.keys(wrappers)),
      chain,
      script,
      reactions,
      fc.boolean(),
      holds,
    ),
    {
      seed: 1,
      numRuns: join === pipe ? 3000 : 1000,
    },
  ),
);
