import { addTo } from '../batching/batch.js';
import { compose } from '../protocol/compose.js';
import { operator } from '../protocol/operator.js';
import type { Reducer, Transducer } from '../protocol/types.js';
import { map } from '../../operators/map.js';

/** Reduces each `n` values to one, and so what is left at the end. `limits` may stop that early. */
export const byCount = (
  n: number,
  reducer: Reducer<unknown>,
  ...limits: Transducer[]
): Transducer =>
  compose<unknown>(
    operator((next, batch) => {
      let count = 0;
      return (acc, value) => {
        addTo(batch, reducer, value);
        return ++count % n ? acc : next(acc, batch.pop());
      };
    }),
    ...limits,
    map((acc) => reducer['@@transducer/result'](acc)),
  );
