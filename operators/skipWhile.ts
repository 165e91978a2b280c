import { needFunction } from '../src/checks/shapes.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Operator } from '../src/protocol/types.js';

/**
 * Drops values while `predicate` holds, then passes all the rest. The end passes through.
 *
 *     -1-2-3-1-|  skipWhile((n) => n < 3)
 *     -----3-1-|
 */
export const skipWhile = <T extends Seen, Seen = T>(
  predicate: (value: Seen) => unknown,
): Operator<T, T> => {
  needFunction(predicate, 'skipWhile');
  return stepwise((next) => {
    let skipping: unknown = true;
    return (acc, value) => {
      skipping &&= predicate(value);
      return skipping ? acc : next(acc, value);
    };
  });
};

export default skipWhile;
