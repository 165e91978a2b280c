import { readBatching, type Batching } from '../src/helpers/batch.js';
import { needUnsigned } from '../src/protocol/check.js';
import { compose } from '../src/protocol/compose.js';
import { operator } from '../src/protocol/operator.js';
import type { AnyReducer } from '../src/protocol/reducerTypes.js';
import type { Transducer } from '../src/protocol/types.js';
import { map } from './map.js';
import { take } from './take.js';

/**
 * Emits the reduction of `n` values, then stops, or with `repeat` goes on. The end flushes a
 * partial batch.
 *
 *     -a-b-----c-|     accumulate(2, true, array)
 *     ---[a,b]---[c]|
 */
export const accumulate = ((n: number, flag?: unknown, reducer?: AnyReducer): Transducer => {
  needUnsigned(n, 'accumulate');
  const [add, finish, repeat] = readBatching('accumulate', flag, reducer);
  if (!n) return take(0);
  const batches = operator((next, batch) => {
    let count = 0;
    return (acc, value) => {
      add(batch, value);
      return ++count % n ? acc : next(acc, batch.pop());
    };
  });
  return compose(repeat ? batches : compose(batches, take(1)), map(finish));
}) as Batching;

export default accumulate;
