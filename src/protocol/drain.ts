import { isReduced } from './reduced.js';
import type { Transformer } from './types.js';

/** Steps through `values` until they end or `next` stops, then runs its result step. */
export const drain = <T>(next: Transformer<T>, acc: unknown, values: Iterable<T>): unknown => {
  try {
    for (const value of values) {
      acc = next['@@transducer/step'](acc, value);
      if (isReduced(acc)) {
        acc = acc['@@transducer/value'];
        break;
      }
    }
  } finally {
    acc = next['@@transducer/result'](acc);
  }
  return acc;
};
