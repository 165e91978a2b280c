import { named } from '../src/aids/naming.js';
import { needFunction } from '../src/checks/shapes.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Operator } from '../src/protocol/types.js';

/**
 * Drops a value whose `key(value)` has been seen before, as a `Set` compares. It remembers every
 * key. The end passes through.
 *
 *     -a1-b1-a2-|  distinctBy(letter)
 *     -a1-b1----|
 */
export const distinctBy = <T extends Seen, Seen = T>(
  key: (value: Seen) => unknown,
): Operator<T, T> => {
  needFunction(key, 'distinctBy');
  return named(
    'distinctBy',
    stepwise((next) => {
      const seen = new Set();
      return (acc, value) => (seen.size < seen.add(key(value)).size ? next(acc, value) : acc);
    }),
  );
};

export default distinctBy;
