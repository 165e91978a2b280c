import { named } from '../src/kernel/aids/naming.js';
import { needInteger } from '../src/kernel/checks/numbers.js';
import { reduced } from '../src/kernel/protocol/reduced.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';

/**
 * Takes the first `n` values, and ends with the last of them.
 *
 *     input    -a-b   -c-|
 *     take(2)  -a-(b|)
 *
 * @rxjs `take`
 * @lodash `take`
 * @example
 * flow(interval(100), take(3)).subscribe(console.log); // logs 0, 1, 2
 */
export const take = (n: number): Passthrough => {
  needInteger(n, 'take');
  return named(
    'take',
    stepwise((next) => {
      // Counted up, since counting down from `Infinity` would allocate a number for every value.
      let count = 0;
      return (acc, value) =>
        ++count < n ? next(acc, value) : reduced(count <= n ? next(acc, value) : acc);
    }, n < 1),
  ) as Passthrough;
};

export default take;
