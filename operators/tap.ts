import { named } from '../src/kernel/aids/naming.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Passing } from '../src/kernel/protocol/types.js';

/**
 * Lets you look at each value, or act on it, and passes it on unchanged. The end passes through.
 *
 *     input             -a-b-|
 *     tap(console.log)  -a-b-|
 *
 * @rxjs `tap`
 * @example
 * flow(of(1, 2), tap((n) => console.log(n))).subscribe(); // logs 1, 2
 */
export const tap = <T extends Seen, Seen = T>(f: (value: Seen) => unknown): Passing<T> => {
  needFunction(f, 'tap');
  return named(
    'tap',
    stepwise((next) => (acc, value) => {
      f(value);
      return next(acc, value);
    }),
  );
};

export default tap;
