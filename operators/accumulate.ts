import { named } from '../src/aids/naming.js';
import { addTo, readReducer } from '../src/batching/batch.js';
import type { Counting } from '../src/batching/types.js';
import { needUnsigned } from '../src/checks/numbers.js';
import { compose } from '../src/protocol/compose.js';
import { operator } from '../src/protocol/operator.js';
import type { AnyReducer } from '../src/protocol/reducerTypes.js';
import type { Transducer } from '../src/protocol/types.js';
import { map } from './map.js';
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
}) as Counting;

export default accumulate;
