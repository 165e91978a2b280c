import { named } from '../src/aids/naming.js';
import { needUnsigned } from '../src/checks/numbers.js';
import type { Passthrough } from '../src/protocol/types.js';
import { take } from './take.js';

/**
 * `take`, for an unsigned integer: passes the first `n` values, and stops with the last of them.
 * An earlier end passes through.
 *
 *     -a-b-c-|  limit(2)
 *     -a-b|
 */
export const limit = (n: number): Passthrough => {
  needUnsigned(n, 'limit');
  return named('limit', take(n));
};

export default limit;
