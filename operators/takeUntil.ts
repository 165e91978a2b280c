import { named } from '../src/kernel/aids/naming.js';
import { judged } from '../src/kernel/aids/results.js';
import { need } from '../src/kernel/checks/checks.js';
import type { Passing } from '../src/kernel/protocol/types.js';
import { takeWhile } from './takeWhile.js';

/**
 * Takes values until one matches `predicate`, and ends. With `inclusive` it emits that one too. To
 * end at a signal or another source, see `until`.
 *
 *     input                      -1-2-3-1-|
 *     takeUntil((n) => n === 3)  -1-2-|
 *
 * @rxjs `takeWhile`, with the opposite test. **This is not RxJS's `takeUntil`**, which is our `until`
 * @example
 * flow(of(1, 2, 3), takeUntil((n) => n === 2, true)).subscribe(console.log); // logs 1, 2
 */
export const takeUntil = <T extends Seen, Seen = T>(
  predicate: (value: Seen) => unknown,
  /** A number is ignored, so that `predicates.map(takeUntil)` works. */
  inclusive: boolean | number = false,
): Passing<T> => {
  need(typeof predicate === 'function', 'takeUntil', 'a function; to stop on a source, use until');
  return named(
    'takeUntil',
    takeWhile((value: T) => !judged('takeUntil', value, predicate(value)), inclusive as boolean),
  );
};

export default takeUntil;
