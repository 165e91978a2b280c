import { needInteger } from '../src/protocol/check.js';
import { reduced } from '../src/protocol/reduced.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Passthrough } from '../src/protocol/types.js';

/**
 * Passes the first `n` values, and stops with the last of them. An earlier end passes through.
 *
 *     -a-b-c-|  take(2)
 *     -a-b|
 */
export const take = (n: number): Passthrough => {
  needInteger(n, 'take');
  return stepwise((next) => {
    let left = n;
    return (acc, value) => (--left > 0 ? next(acc, value) : reduced(left ? acc : next(acc, value)));
  }, n < 1) as Passthrough;
};

export default take;
