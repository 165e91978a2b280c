import { named } from '../src/aids/naming.js';
import { needFunction } from '../src/checks/shapes.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Operator } from '../src/protocol/types.js';

/**
 * Calls `f` with each value, then passes the value on. The end passes through.
 *
 *     -a-b-|  tap(console.log)
 *     -a-b-|
 */
export const tap = <T extends Seen, Seen = T>(f: (value: Seen) => unknown): Operator<T, T> => {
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
