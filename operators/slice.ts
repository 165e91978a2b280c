import { named } from '../src/kernel/aids/naming.js';
import { needInteger } from '../src/kernel/checks/numbers.js';
import { compose } from '../src/kernel/protocol/compose.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';
import { skip } from './skip.js';
import { take } from './take.js';

/**
 * Drops `start` values, takes the next `length`, and ends.
 *
 *     input        -a-b-c   -d-|
 *     slice(1, 2)  ---b-(c|)
 *
 * @example
 * flow(of(1, 2, 3, 4), slice(1, 2)).subscribe(console.log); // logs 2, 3
 */
export const slice = (start: number, length: number = Infinity): Passthrough => {
  needInteger(start, 'slice');
  needInteger(length, 'slice');
  return named('slice', compose(skip(start), take(length)));
};

export default slice;
