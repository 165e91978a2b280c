import * as all from '../../operators/index.js';
import { manual } from '../support/probe.js';

/**
 * How the suite makes each operator, such that it passes at least one of any six different values.
 * A recipe that takes `see` calls it from the operator's callback, with the value at hand.
 */
export const recipes = {
  accumulate: (see) => all.accumulate(2, true, (_, value) => see(value)),
  accumulateInterval: (see) => all.accumulateInterval(10, (_, value) => see(value)),
  concatMap: (see) => all.concatMap((value) => [see(value)]),
  debounce: (see) => all.debounce(10, (_, value) => see(value)),
  dedupe: (see) => all.dedupe((a, b) => a === see(b)),
  delay: () => all.delay(10),
  distinct: (see) => all.distinct((history, value) => !history.includes(see(value))),
  empty: () => all.empty,
  exhaustMap: (see) => all.exhaustMap((value) => [see(value)]),
  filter: (see) => all.filter((value) => [see(value)]),
  first: () => all.first,
  flatMap: (see) => all.flatMap((value) => [see(value), value]),
  flatten: () => (next) => all.map((value) => [value, value])(all.flatten(next)),
  last: () => all.last,
  limit: () => all.limit(4),
  map: (see) => all.map(see),
  mapAll: (see) => all.mapAll((values) => values.map(see)),
  mask: () => all.mask([1, 1, 0]),
  mergeMap: (see) => all.mergeMap((value) => Promise.resolve(see(value)), 2),
  notWhitin: () => all.notWhitin(1e8, 1e8),
  notWithin: () => all.notWithin(1e8, 1e8),
  onlyWhitin: () => all.onlyWhitin(0, 1e8),
  onlyWithin: () => all.onlyWithin(0, 1e8),
  pairwise: () => all.pairwise(),
  scan: (see) => all.scan((_, value) => see(value), 0),
  skip: () => all.skip(1),
  skipUntil: (see) => all.skipUntil((value) => see(value) !== 1),
  skipWhile: (see) => all.skipWhile((value) => see(value) === 1),
  slice: () => all.slice(1, 4),
  sort: (see) => all.sort((a, b) => see(a) - see(b)),
  startWith: () => all.startWith('start'),
  switchMap: (see) => all.switchMap((value) => [see(value)]),
  take: () => all.take(4),
  takeUntil: (see) => all.takeUntil((value) => see(value) === 5),
  takeWhile: (see) => all.takeWhile((value) => see(value) !== 5),
  tap: (see) => all.tap(see),
  throttle: () => all.throttle(10),
  until: () => all.until(notifier.source),
};

/** What `until` listens to, so that the suite can see it released. */
export const notifier = manual();

/** Operators that need a pipeline. */
export const timedOperators = [
  'accumulateInterval',
  'concatMap',
  'debounce',
  'delay',
  'exhaustMap',
  'mergeMap',
  'switchMap',
  'throttle',
  'until',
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
  concatMap: notCallbacks,
  debounce: notBatching,
  dedupe: notCallbacks.slice(1),
  delay: [...notDurations, [1, 'yes']],
  distinct: notCallbacks.slice(1),
  exhaustMap: notCallbacks,
  filter: notCallbacks,
  flatMap: notCallbacks,
  limit: notUnsigned,
  map: notCallbacks,
  mapAll: notCallbacks,
  mask: [[], ['101'], [[1], 'no']],
  mergeMap: [...notCallbacks, [Array.of, 0], [Array.of, 1.5], [Array.of, '2']],
  notWithin: notSpans,
  onlyWithin: notSpans,
  scan: notCallbacks,
  skip: notIntegers,
  skipUntil: notCallbacks,
  skipWhile: notCallbacks,
  slice: [...notIntegers, [0, '1']],
  sort: notCallbacks.slice(1),
  switchMap: notCallbacks,
  take: notIntegers,
  takeUntil: notCallbacks,
  takeWhile: notCallbacks,
  tap: notCallbacks,
  throttle: [...notDurations, [1, true], [1, null], [1, { leading: 1 }], [1, { trailing: 'no' }]],
  until: [...notCallbacks, [{ aborted: false }], [new AbortController()]],
};

/** Operators with no argument to get wrong, and other spellings of those above. */
export const neverRefuse = [
  'empty',
  'first',
  'flatten',
  'last',
  'pairwise',
  'startWith',
  'notWhitin',
  'onlyWhitin',
];
