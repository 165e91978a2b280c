import { named } from '../src/aids/naming.js';
import { addTo, readReducer } from '../src/batching/batch.js';
import type { Batching } from '../src/batching/types.js';
import { needUnsigned } from '../src/checks/numbers.js';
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
export const accumulate = ((n: number, flag?: unknown, given?: AnyReducer): Transducer => {
  needUnsigned(n, 'accumulate');
  const reducer = readReducer('accumulate', flag, given);
  if (!n) return named('accumulate', take(0));
  const batches = operator((next, batch) => {
    let count = 0;
    return (acc, value) => {
      addTo(batch, reducer, value);
      return ++count % n ? acc : next(acc, batch.pop());
    };
  });
  const results = map((acc) => reducer['@@transducer/result'](acc));
  return named(
    'accumulate',
    flag === true ? compose(batches, results) : compose(batches, take(1), results),
  );
}) as Batching;

export default accumulate;
