import { named } from '../src/kernel/aids/naming.js';
import { judged } from '../src/kernel/aids/results.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Passing } from '../src/kernel/protocol/types.js';

/**
 * Drops values while `predicate` holds, then passes all the rest. The end passes through.
 *
 *     input                    -1-2-3-1-|
 *     skipWhile((n) => n < 3)  -----3-1-|
 *
 * @rxjs `skipWhile`
 * @lodash `dropWhile`
 * @example
 * flow(of(1, 2, 1), skipWhile((n) => n < 2)).subscribe(console.log); // logs 2, 1
 */
export const skipWhile = <T extends Seen, Seen = T>(
  predicate: (value: Seen) => unknown,
): Passing<T> => {
  needFunction(predicate, 'skipWhile');
  return named(
    'skipWhile',
    stepwise((next) => {
      let skipping: unknown = true;
      return (acc, value) => {
        skipping &&= judged('skipWhile', value, predicate(value));
        return skipping ? acc : next(acc, value);
      };
    }),
  );
};

export default skipWhile;
