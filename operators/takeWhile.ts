import { named } from '../src/kernel/aids/naming.js';
import { judged } from '../src/kernel/aids/results.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import { reduced } from '../src/kernel/protocol/reduced.js';
import type { Selecting } from '../src/kernel/protocol/selectingTypes.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Passing } from '../src/kernel/protocol/types.js';

/** The value that stops it has failed the predicate, so if that is emitted, nothing is narrowed. */
type Inclusive = <T extends Seen, Seen = T>(
  predicate: (value: Seen) => unknown,
  inclusive: boolean | undefined,
) => Passing<T>;

/**
 * Takes values while `predicate` holds, and ends at the first for which it does not. With
 * `inclusive` it emits that one too.
 *
 *     input                    -1-2-3-1-|
 *     takeWhile((n) => n < 3)  -1-2-|
 *
 * @rxjs `takeWhile`
 * @lodash `takeWhile`
 * @example
 * flow(of(1, 2, 3), takeWhile((n) => n < 3)).subscribe(console.log); // logs 1, 2
 */
export const takeWhile = (<T>(
  predicate: (value: T) => unknown,
  // With a default, so that the function's `length` is 1, by which Ramda curries.
  inclusive: unknown = false,
): Passing<T> => {
  needFunction(predicate, 'takeWhile');
  return named(
    'takeWhile',
    stepwise((next) => {
      // Remembered, because an earlier operator may still flush after the stop.
      let taking: unknown = true;
      return (acc, value) => {
        if (!taking) return reduced(acc);
        taking = judged('takeWhile', value, predicate(value));
        // Only `true` counts, since `predicates.map(takeWhile)` passes an index.
        return taking ? next(acc, value) : reduced(inclusive === true ? next(acc, value) : acc);
      };
    }),
  );
}) as Selecting<[inclusive: false]> & Inclusive & Selecting;

export default takeWhile;
