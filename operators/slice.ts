import { named } from '../src/aids/naming.js';
import { needInteger } from '../src/checks/numbers.js';
import { compose } from '../src/protocol/compose.js';
import type { Passthrough } from '../src/protocol/types.js';
import { skip } from './skip.js';
import { take } from './take.js';

/**
 * Drops `start` values, passes the next `length`, and stops. An earlier end passes through.
 *
 *     -a-b-c-d-|  slice(1, 2)
 *     ---b-c|
 */
export const slice = (start: number, length: number = Infinity): Passthrough => {
  needInteger(start, 'slice');
  needInteger(length, 'slice');
  return named('slice', compose(skip(start), take(length)));
};

export default slice;
