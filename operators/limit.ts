import { named } from '../src/aids/naming.js';
import { needUnsigned } from '../src/checks/numbers.js';
import type { Passthrough } from '../src/protocol/types.js';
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
