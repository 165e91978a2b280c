import { named } from '../src/kernel/aids/naming.js';
import { needInteger } from '../src/kernel/checks/numbers.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';

/**
 * Drops the first `n` values. The end passes through.
 *
 *     input    -a-b-c-|
 *     skip(2)  -----c-|
 *
 * @rxjs `skip`
 * @lodash `drop`
 * @example
 * flow(of(1, 2, 3), skip(2)).subscribe(console.log); // logs 3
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
