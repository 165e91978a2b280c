import { named } from '../src/aids/naming.js';
import { needInteger } from '../src/checks/numbers.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Passthrough } from '../src/protocol/types.js';

/**
 * Drops the first `n` values. The end passes through.
 *
 *     -a-b-c-|  skip(2)
 *     -----c-|
 */
export const skip = (n: number): Passthrough => {
  needInteger(n, 'skip');
  return named(
    'skip',
    stepwise((next) => {
      let count = 0;
      return (acc, value) => (++count > n ? next(acc, value) : acc);
    }),
  ) as Passthrough;
};

export default skip;
