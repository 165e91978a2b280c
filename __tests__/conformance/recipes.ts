import * as all from '../../operators/index.js';
import { compose, merge, of, pipe } from '../../src/index.js';
import { manual } from '../support/probe.js';

const soon = (signal, value) =>
  new Promise((resolve) => {
    const timer = signal.aborted || setTimeout(resolve, 1, value);
    signal.onabort = () => clearTimeout(timer);
  });

/**
 * How the suite makes each operator, such that it passes at least one of any six different values.
 * A recipe that takes `see` calls it from the operator's callback, with the value at hand.
 */
export const recipes = {
  accumulate: (see) => all.accumulate(2, true, (_, value) => see(value)),
  accumulateInterval: (see) => all.accumulateInterval(10, (_, value) => see(value)),
  batch: (see) =>
    all.batch({ size: 3, maxWait: 10, quiet: 8, flush: notifier.source }, (_, value) => see(value)),
  catchError: () => all.catchError(() => []),
  coalesce: (see) => all.coalesce(async (value) => see(value)),
  concatMap: (see) => all.concatMap((value) => [see(value)]),
  debounce: (see) => all.debounce(10, (_, value) => see(value)),
  debounceLeading: () => all.debounceLeading(10, { trailing: true }),
  dedupe: (see) => all.dedupe((a, b) => a === see(b)),
  defaultIfEmpty: () => all.defaultIfEmpty('default'),
  delay: () => all.delay(10),
  distinct: (see) => all.distinct((history, value) => !history.includes(see(value))),
  distinctBy: (see) => all.distinctBy((value) => see(value)),
  empty: () => all.empty,
  endOnError: () => all.endOnError(),
  endWith: () => all.endWith('last'),
  exhaustMap: (see) => all.exhaustMap((value) => [see(value)]),
  filter: (see) => all.filter((value) => [see(value)]),
  finalize: () => all.finalize(() => {}),
  first: () => all.first,
  flatMap: (see) => all.flatMap((value) => [see(value), value]),
  flatten: () => (next) => all.map((value) => [value, value])(all.flatten(next)),
  last: () => all.last,
  limit: () => all.limit(4),
  map: (see) => all.map(see),
  mapAll: (see) => all.mapAll((values) => values.map(see)),
  mapAsync: (see) => all.mapAsync(async (value) => see(value), 2),
  mapLatest: (see) => all.mapLatest((value, signal) => soon(signal, see(value))),
  mask: () => all.mask([1, 1, 0]),
  mergeMap: (see) => all.mergeMap((value) => Promise.resolve(see(value)), 2),
  notWhitin: () => all.notWhitin(1e8, 1e8),
  notWithin: () => all.notWithin(1e8, 1e8),
  onlyWhitin: () => all.onlyWhitin(0, 1e8),
  onlyWithin: () => all.onlyWithin(0, 1e8),
  pairwise: () => all.pairwise(),
  perKey: (see) => all.perKey((value) => see(value) > 2, all.delay(5), { idle: 10 }),
  rateLimit: () => all.rateLimit(3, 20),
  reduce: (see) => all.reduce((_, value) => see(value), 'seed'),
  scan: (see) => all.scan((_, value) => see(value), 0),
  skip: () => all.skip(1),
  skipUntil: (see) => all.skipUntil((value) => see(value) !== 1),
  skipWhile: (see) => all.skipWhile((value) => see(value) === 1),
  slice: () => all.slice(1, 4),
  sort: (see) => all.sort((a, b) => see(a) - see(b)),
  // Each value goes in as a line, and is looked up again by what comes out.
  splitLines: () => (next) => {
    const values = [];
    const toLine = all.map((value) => `${values.push(value) - 1}\n`);
    return compose(
      toLine,
      all.splitLines(),
      all.map((line) => values[line]),
    )(next);
  },
  startWith: () => all.startWith('start'),
  switchMap: (see) => all.switchMap((value) => [see(value)]),
  take: () => all.take(4),
  takeUntil: (see) => all.takeUntil((value) => see(value) === 5),
  takeWhile: (see) => all.takeWhile((value) => see(value) !== 5),
  tap: (see) => all.tap(see),
  throttle: () => all.throttle(10),
  throttleFrame: (see) => all.throttleFrame((_, value) => see(value)),
  through: (see) => all.through((input) => pipe(input, all.map(see))),
  timeout: () => all.timeout(50),
  until: () => all.until(notifier.source),
  withLatestFrom: () => all.withLatestFrom(merge(of('latest'), notifier.source)),
};

/** What the operators with a second source listen to, so that the suite can see it released. */
export const notifier = manual();

/** Operators that need a pipeline. */
export const timedOperators = [
  'accumulateInterval',
  'batch',
  'catchError',
  'coalesce',
  'concatMap',
  'debounce',
  'debounceLeading',
  'delay',
  'endOnError',
  'exhaustMap',
  'finalize',
  'mapAsync',
  'mapLatest',
  'mergeMap',
  'perKey',
  'rateLimit',
  'switchMap',
  'throttle',
  'throttleFrame',
  'through',
  'timeout',
  'until',
  'withLatestFrom',
];

const notCallbacks = [[], [null], [1], [{}]];
const notIntegers = [[], ['1'], [1.5], [NaN], [null]];
const notUnsigned = [...notIntegers, [-1], [Infinity]];
const notDurations = notUnsigned.filter(([ms]) => ms !== 1.5);
const notBatching = [...notDurations, [1, 'yes'], [1, null], [1, true, {}], [1, false, null]];
const notSpans = [[], [0], [-1, 0], [0, NaN], ['0', 1], [new Date(NaN), 1], [0, null]];

/** Argument lists that each operator must refuse. */
export const wrongArguments = {
  accumulate: [...notBatching, [1.5]],
  accumulateInterval: notBatching,
  batch: [
    [],
    [1],
    [{}],
    [{ size: 0 }],
    [{ size: 1.5 }],
    [{ maxWait: -1 }],
    [{ quiet: '1' }],
    [{ flush: [] }],
    [{ size: 1, unref: 1 }],
    [{ size: 1 }, null],
  ],
  catchError: notCallbacks,
  coalesce: [...notCallbacks, [String, null], [String, {}]],
  concatMap: notCallbacks,
  debounce: notBatching,
  debounceLeading: [...notDurations, [1, true], [1, { trailing: 1 }], [1, { unref: 1 }]],
  dedupe: notCallbacks.slice(1),
  delay: [...notDurations, [1, 'yes']],
  distinct: notCallbacks.slice(1),
  distinctBy: notCallbacks,
  exhaustMap: notCallbacks,
  filter: notCallbacks,
  finalize: notCallbacks,
  flatMap: notCallbacks,
  limit: notUnsigned,
  map: notCallbacks,
  mapAll: notCallbacks,
  mapAsync: [...notCallbacks, [String, 0], [String, 1.5]],
  mapLatest: notCallbacks,
  mask: [[], ['101'], [[1], 'no']],
  mergeMap: [...notCallbacks, [Array.of, 0], [Array.of, 1.5], [Array.of, '2']],
  notWithin: notSpans,
  onlyWithin: notSpans,
  perKey: [
    [],
    [String],
    [1, all.first],
    [String, all.first, 1],
    [String, all.first, { idle: -1 }],
    [String, all.first, { unref: 1 }],
  ],
  rateLimit: [
    ...notIntegers.map(([n]) => [n, 1]),
    [0, 1],
    ...notDurations.map(([ms]) => [1, ms]),
    [1, 1, 'yes'],
  ],
  reduce: [...notCallbacks, [String]],
  scan: notCallbacks,
  skip: notIntegers,
  skipUntil: notCallbacks,
  skipWhile: notCallbacks,
  slice: [...notIntegers, [0, '1']],
  sort: notCallbacks.slice(1),
  splitLines: [['utf-8'], [{ encoding: 8 }], [{ fatal: 1 }], [{ maxLength: -1 }]],
  switchMap: notCallbacks,
  take: notIntegers,
  takeUntil: notCallbacks,
  takeWhile: notCallbacks,
  tap: notCallbacks,
  throttle: [...notDurations, [1, true], [1, null], [1, { leading: 1 }], [1, { trailing: 'no' }]],
  throttleFrame: notCallbacks.slice(1),
  through: notCallbacks,
  timeout: [...notDurations, [1, 'yes'], [{}], [{ first: -1 }], [{ first: 1, each: NaN }]],
  withLatestFrom: [[null], [[of()]], [Promise.resolve()]],
  until: [...notCallbacks, [{ aborted: false }], [new AbortController()]],
};

/** What an operator emits for an input with no values, if anything. */
export const fromNothing = {
  defaultIfEmpty: ['default'],
  endWith: ['last'],
  reduce: ['seed'],
  startWith: ['start'],
};

/** Operators with no argument to get wrong, and other spellings of those above. */
export const neverRefuse = [
  'defaultIfEmpty',
  'empty',
  'endOnError',
  'endWith',
  'first',
  'flatten',
  'last',
  'pairwise',
  'startWith',
  'notWhitin',
  'onlyWhitin',
];
