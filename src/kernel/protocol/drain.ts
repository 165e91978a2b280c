import { isReduced, unreduced } from './reduced.js';
import type { Transformer } from './types.js';

/** Steps through `values` until they end, `next` stops or something throws; then ends `next`. */
export const drain = <T>(next: Transformer<T>, values: Iterable<T>, acc: unknown): unknown => {
  try {
    for (const value of values) {
      acc = next['@@transducer/step'](acc, value);
      if (isReduced(acc)) break;
    }
  } finally {
    acc = next['@@transducer/result'](unreduced(acc));
  }
  return acc;
};
