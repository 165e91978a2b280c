import { named } from '../src/kernel/aids/naming.js';
import { needUnsigned } from '../src/kernel/checks/numbers.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';
import { take } from './take.js';

/**
 * Takes the first `n` values, and ends. It is `take`, but refuses a negative or endless `n`.
 *
 *     input     -a-b   -c-|
 *     limit(2)  -a-(b|)
 *
 * @example
 * flow(of(1, 2, 3), limit(2)).subscribe(console.log); // logs 1, 2
 */
export const limit = (n: number): Passthrough => {
  needUnsigned(n, 'limit');
  return named('limit', take(n));
};

export default limit;
