import { isReduced } from './reduced.js';
import type { Transformer } from './types.js';

/** Steps through `values` until they end, `next` stops or something throws; then ends `next`. */
export const drain = <T>(next: Transformer<T>, values: Iterable<T>, acc: unknown): unknown => {
  try {
    for (const value of values) {
      if (isReduced((acc = next['@@transducer/step'](acc, value)))) break;
    }
  } finally {
    // `unreduced`, written out: `preactor/core` has no bytes to spare for another function.
    acc = next['@@transducer/result'](isReduced(acc) ? acc['@@transducer/value'] : acc);
  }
  return acc;
};
