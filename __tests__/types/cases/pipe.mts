import { expectTypeOf } from 'expect-type';
import {
  accumulate,
  accumulateInterval,
  array,
  compose,
  debounce,
  dedupe,
  delay,
  distinct,
  empty,
  filter,
  first,
  flatMap,
  flatten,
  fromPromise,
  last,
  latestWin,
  limit,
  log,
  map,
  mapAll,
  mask,
  onlyWithin,
  operator,
  pairwise,
  pipe,
  reduced,
  scan,
  skip,
  skipWhile,
  slice,
  sort,
  startWith,
  sum,
  take,
  takeUntil,
  takeWhile,
  tap,
  throttle,
  until,
  type Operator,
  type Preactor,
  type Source,
} from 'preactor';

declare const numbers: Source<number, 'n', 'error'>;
declare const mixed: Source<string | number | undefined>;
declare const lists: Source<string[]>;
declare function valueOf<T>(source: Source<T>): T;

// Types flow with no annotation.
expectTypeOf(valueOf(pipe(numbers))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, map((n) => n.toFixed()), filter((s) => s.length), map((s) => [s])))).toEqualTypeOf<string[]>();
expectTypeOf(valueOf(pipe(numbers, scan((text, n) => text + n, '')))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, flatMap((n) => new Set([n > 0]))))).toEqualTypeOf<boolean>();
expectTypeOf(valueOf(pipe(numbers, mapAll((all) => all.map(String))))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, pairwise(), map(([a, b]) => b - a)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, startWith(null)))).toEqualTypeOf<number | null>();
expectTypeOf(valueOf(pipe(numbers, startWith(0), map((n) => n)))).toEqualTypeOf<number>();
const twelve = pipe(numbers, take(1), skip(1), slice(1), limit(1), mask([1]), delay(1), debounce(1), throttle(1), onlyWithin(0, new Date()), until(AbortSignal.abort()), tap((n) => n.toFixed()), map((n) => `${n}`));
expectTypeOf(valueOf(twelve)).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, sort(), sort((a, b) => a - b), dedupe(), dedupe((a, b) => a > b), skipWhile((n) => n > 1), takeUntil((n) => n > 1)))).toEqualTypeOf<number>();

// Bare operators, and operators kept in a variable.
expectTypeOf(valueOf(pipe(numbers, first, map((n) => n.toFixed())))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, map(String), last, empty, map((s) => s.length)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(lists, flatten, first, map((s) => s.length)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, distinct, map((n) => n.toFixed())))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, distinct(), map((n) => n.toFixed())))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, distinct((history, n) => history.every((seen) => seen < n))))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(mixed, first))).toEqualTypeOf<string | number | undefined>();
const firstTwo = take(2);
expectTypeOf(valueOf(pipe(numbers, firstTwo))).toEqualTypeOf<number>();
const firstItem = compose(flatten, first);
expectTypeOf(valueOf(pipe(lists, firstItem))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(lists, compose(flatten, first), map((s) => s.length)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, compose(first, map((n) => n.toFixed()), last)))).toEqualTypeOf<string>();
const late = compose(take(2), map((n: number) => n.toFixed()));
expectTypeOf(valueOf(pipe(numbers, late))).toEqualTypeOf<string>();

// Generic code keeps its type parameter.
const settled = <T,>(source: Source<T>): Preactor<T[]> => pipe(source, distinct, map((value) => value), debounce(1, array));

// Type guards.
expectTypeOf(valueOf(pipe(mixed, filter((x): x is string => typeof x === 'string')))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(mixed, filter((x) => x !== undefined)))).toEqualTypeOf<string | number>(); // from TypeScript 5.5
expectTypeOf(valueOf(pipe(mixed, takeWhile((x) => typeof x === 'number')))).toEqualTypeOf<number>(); // from TypeScript 5.5

// Reducers.
expectTypeOf(valueOf(pipe(numbers, debounce(1, array), map((all) => all[0])))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, accumulate(2, true, array)))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(pipe(numbers, accumulate(2, true)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, accumulate(2, latestWin)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, accumulateInterval(2, sum)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, debounce(2, false, log)))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, debounce(2, (total = 0, n) => total + n)))).toEqualTypeOf<number>();
expectTypeOf(valueOf(pipe(numbers, accumulate(2, true, (text = '', n) => text + n.toFixed())))).toEqualTypeOf<string>();
expectTypeOf(valueOf(pipe(numbers, debounce(2, (all: number[] = [], n) => all.concat(n))))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(pipe(numbers, debounce(2, (all = [], n) => [...all, n])))).toEqualTypeOf<number[]>();
expectTypeOf(valueOf(pipe(numbers, debounce(2, (_, n) => n > 0)))).toEqualTypeOf<boolean>();
expectTypeOf(valueOf(pipe(numbers, debounce(2, (total: number | undefined, n) => (total ?? 0) + n)))).toEqualTypeOf<number>();

// One's own operator.
const lengths = operator<string, number>((next) => (acc, s) => (s ? next(acc, s.length) : reduced(acc)));
expectTypeOf(lengths).toEqualTypeOf<Operator<string, number>>();
expectTypeOf(valueOf(pipe(lists, flatten, lengths))).toEqualTypeOf<number>();

// Listeners and names.
pipe(numbers)
  .on('n', (n) => expectTypeOf(n).toEqualTypeOf<number>())
  .once('error', (error) => expectTypeOf(error).toEqualTypeOf<unknown>())
  .subscribe({ next: (n) => expectTypeOf(n).toEqualTypeOf<number>() });
pipe(fromPromise(Promise.resolve(1)), map(String))
  .on('resolved', (s) => expectTypeOf(s).toEqualTypeOf<string>())
  .on('rejected', (error) => expectTypeOf(error).toEqualTypeOf<unknown>());
const plain: Preactor<number>[] = [pipe(numbers), pipe(fromPromise(Promise.resolve(1)))];
plain[0].on('error', (error) => expectTypeOf(error).toEqualTypeOf<unknown>());
pipe(pipe(numbers), take(1)).on('n', (n) => n.toFixed());

// @ts-expect-error a wrong name
pipe(numbers).on('data', () => {});
// @ts-expect-error a promise has no 'error'
pipe(fromPromise(Promise.resolve(1))).on('error', () => {});
// @ts-expect-error a wrong listener
pipe(numbers).on('n', (s: string) => s);
// @ts-expect-error a wrong observer
pipe(numbers).subscribe({ next: (s: string) => s });
// @ts-expect-error a pipeline of another type
const strings: Preactor<string> = pipe(numbers);
// @ts-expect-error a wider pipeline
const narrower: Preactor<string> = pipe(mixed);
// @ts-expect-error an operator for another type
pipe(numbers, map((s: string) => s));
// @ts-expect-error an operator for a narrower type
pipe(mixed, map((s: string) => s));
// @ts-expect-error the same, further along
pipe(numbers, map(String), first, filter((n: number) => n > 1));
// @ts-expect-error the same, composed
pipe(lists, late);
// @ts-expect-error numbers are not iterable
pipe(numbers, flatten);
// @ts-expect-error sum takes numbers
pipe(lists, debounce(1, sum));
// @ts-expect-error a reducer's first call gets undefined
pipe(numbers, debounce(1, (total: number, n: number) => total + n));
// @ts-expect-error a reducer for another type
pipe(numbers, debounce(1, (text = '', s: string) => text + s));
// @ts-expect-error a promise is not a source
pipe(Promise.resolve(1));
// @ts-expect-error an operator that was not called
pipe(numbers, map);
// @ts-expect-error the same, for one without a callback
pipe(numbers, take);
// @ts-expect-error not an operator
pipe(numbers, (n: number) => n + 1);
