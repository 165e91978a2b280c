// For operators of one's own, as `preactor/transducers` offers them.
import { need, needFunction, needFunctions, needIterable, needOptions } from '../checks/checks.js';
import { isReduced, unreduced } from './reduced.js';
import type { ReducerFunction } from './reducerTypes.js';
import type { Reduced, Reducer } from './types.js';

/**
 * Takes the mark of `reduced` off an accumulator. One with no mark stays as it is.
 *
 * @example
 * import { deref } from 'preactor/transducers';
 * deref(reduced(1)); // → 1
 */
export const deref = unreduced as <Acc>(acc: Acc | Reduced<Acc>) => Acc;

/**
 * Folds `items` with `step`, from `initial`. A step that returns `reduced` stops it early, and closes
 * the iterator. It is not the root's `reduce`, which is an operator.
 *
 * @example
 * import { reduce } from 'preactor/transducers';
 * reduce((total, n) => (n > 2 ? reduced(total) : total + n), 0, [1, 2, 3]); // → 3
 */
export const reduce = <In, Acc>(
  step: ReducerFunction<In, NoInfer<Acc>>,
  initial: Acc,
  items: Iterable<In>,
): Acc => {
  needFunction(step, 'reduce');
  needIterable(items, 'reduce');
  let acc = initial;
  for (const item of items) {
    const reply = step(acc, item);
    if (isReduced(reply)) return deref(reply) as Acc;
    acc = reply as Acc;
  }
  return acc;
};

/**
 * Makes a reducer of a function. It has no first accumulator, so its init throws: give it one.
 *
 * @example
 * import { wrap } from 'preactor/transducers';
 * transduce(take(2), wrap((total: number, n: number) => total + n), [1, 2, 3], 0); // → 3
 */
export const wrap = <In, Acc>(step: ReducerFunction<In, Acc>): Reducer<In, Acc> => {
  needFunction(step, 'wrap');
  return {
    '@@transducer/init': () => {
      throw TypeError('wrap needs an initial value');
    },
    '@@transducer/step': step,
    '@@transducer/result': (acc) => acc,
  };
};

/** The functions that `extend` puts in the place of a reducer's own. */
export interface Overrides<In, Out, Acc> {
  init?: () => Acc;
  step?: ReducerFunction<In, Acc>;
  result?: (acc: Acc) => Out;
}

interface Extend {
  <In, Out, Acc>(
    next: Reducer<never, Out, Acc>,
    overrides: Overrides<In, Out, Acc> & { step: unknown },
  ): Reducer<In, Out, Acc>;
  <In, Out, Acc>(
    next: Reducer<In, Out, Acc>,
    overrides?: Overrides<In, Out, Acc>,
  ): Reducer<In, Out, Acc>;
}

/**
 * Makes a reducer that does what `next` does, but for the functions in `overrides`.
 *
 * @example
 * import { extend, STEP } from 'preactor/transducers';
 * import type { Operator } from 'preactor';
 * const double: Operator<number, number> = (next) =>
 *   extend(next, { step: (acc, n: number) => next[STEP](acc, n * 2) });
 * transduce(double, array, [1, 2]); // → [2, 4]
 */
export const extend = ((
  next: Reducer<unknown>,
  overrides: Overrides<unknown, unknown, unknown> = {},
): Reducer<unknown> => {
  need(Object(next)['@@transducer/step'], 'extend', 'a reducer');
  needOptions(overrides, 'extend');
  const {
    init = () => next['@@transducer/init'](),
    step = (acc, value) => next['@@transducer/step'](acc, value),
    result = (acc) => next['@@transducer/result'](acc),
  } = overrides;
  needFunctions([init, step, result], 'extend');
  return { '@@transducer/init': init, '@@transducer/step': step, '@@transducer/result': result };
}) as Extend;

/**
 * Gives its argument back.
 *
 * @example
 * import { identity } from 'preactor/transducers';
 * transduce(map(identity<number>), array, [1, 2]); // → [1, 2]
 */
export const identity = <T>(value: T): T => value;

/**
 * Gives the predicate that holds where `predicate` does not.
 *
 * @example
 * import { not } from 'preactor/transducers';
 * transduce(filter(not((n: number) => n > 1)), array, [1, 2]); // → [1]
 */
export const not = <Args extends unknown[]>(
  predicate: (...args: Args) => unknown,
): ((...args: Args) => boolean) => {
  needFunction(predicate, 'not');
  return (...args) => !predicate(...args);
};
