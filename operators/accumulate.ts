import { named } from '../src/kernel/aids/naming.js';
import { readReducer } from '../src/engines/batching/batch.js';
import type { Counting } from '../src/engines/batching/types.js';
import { needUnsigned } from '../src/kernel/checks/numbers.js';
import { byCount } from '../src/engines/batching/byCount.js';
import type { AnyReducer } from '../src/kernel/protocol/reducerTypes.js';
import type { Transducer } from '../src/kernel/protocol/types.js';
import { take } from './take.js';

/**
 * Gathers `n` values into one, and then stops, or with `repeat` goes on. It emits the last of them;
 * give it a reducer, such as `array`, to get them all. The end emits what it has so far.
 *
 *     input                       -a-b          -c-|
 *     accumulate(2, true, array)  ---<["a","b"]>---(<["c"]>|)
 *
 * @example
 * flow(of(1, 2, 3), accumulate(2, true, array)).subscribe(console.log); // logs [1, 2], [3]
 */
export const accumulate = ((n: number, flag?: unknown, given?: AnyReducer): Transducer => {
  needUnsigned(n, 'accumulate');
  const reducer = readReducer('accumulate', flag, given);
  if (!n) return named('accumulate', take(0));
  return named('accumulate', flag === true ? byCount(n, reducer) : byCount(n, reducer, take(1)));
}) as Counting;

export default accumulate;
