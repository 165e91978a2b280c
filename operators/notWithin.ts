import { named } from '../src/kernel/aids/naming.js';
import { toTime, type Moment } from '../src/engines/time/moment.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';

/**
 * Drops the values that come between two moments of the clock, both included. The end passes
 * through.
 *
 *     input            -a-b-c-d-|
 *     notWithin(3, 6)  -a-----d-|
 *
 * @example
 * flow(of(1), notWithin(new Date(2000, 0), new Date(2001, 0))).subscribe(console.log);
 * // logs 1
 */
export const notWithin = (start: Moment, end: Moment): Passthrough => {
  const from = toTime(start, 'notWithin');
  const to = toTime(end, 'notWithin');
  return named(
    'notWithin',
    stepwise((next) => (acc, value) => {
      const now = Date.now();
      return now < from || now > to ? next(acc, value) : acc;
    }),
  ) as Passthrough;
};

export default notWithin;
