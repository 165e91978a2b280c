import { addTo } from './batch.js';
import { compose } from '../../kernel/protocol/compose.js';
import { operator } from '../../kernel/protocol/operator.js';
import { stepwise } from '../../kernel/protocol/stepwise.js';
import type { Reducer, Transducer } from '../../kernel/protocol/types.js';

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
    stepwise((next) => (acc, total) => next(acc, reducer['@@transducer/result'](total))),
  );
