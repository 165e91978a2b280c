import { named } from '../src/kernel/aids/naming.js';
import { toTime, type Moment } from '../src/engines/time/moment.js';
import { reduced } from '../src/kernel/protocol/reduced.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';

/**
 * Keeps the values that come between two moments of the clock, both included, and ends at the first
 * value after them.
 *
 *     input             -a-b-c-d-e-|
 *     onlyWithin(3, 6)  ---b-c-|
 *
 * @example
 * flow(interval(100), onlyWithin(Date.now(), Date.now() + 250)).subscribe(console.log);
 * // logs 0, 1
 */
export const onlyWithin = (start: Moment, end: Moment): Passthrough => {
  const from = toTime(start, 'onlyWithin');
  const to = toTime(end, 'onlyWithin');
  return named(
    'onlyWithin',
    stepwise((next) => (acc, value) => {
      const now = Date.now();
      if (now > to) return reduced(acc);
      return now < from ? acc : next(acc, value);
    }),
  ) as Passthrough;
};

export default onlyWithin;
