import { named } from '../src/aids/naming.js';
import { toTime, type Moment } from '../src/time/moment.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Passthrough } from '../src/protocol/types.js';

/**
 * Drops the values that come from `start` to `end` of wall-clock time, bounds included. The end
 * passes through.
 *
 *     -a-[-b-c-]-d-|  notWithin(start, end)
 *     -a---------d-|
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
