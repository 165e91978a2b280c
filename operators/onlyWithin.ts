import { named } from '../src/aids/naming.js';
import { toTime, type Moment } from '../src/time/moment.js';
import { reduced } from '../src/protocol/reduced.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Passthrough } from '../src/protocol/types.js';

/**
 * Passes the values that come from `start` to `end` of wall-clock time, bounds included, and stops
 * at the first value past `end`. An earlier end passes through.
 *
 *     -a-[-b-c-]-d-e-|  onlyWithin(start, end)
 *     -----b-c---|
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
