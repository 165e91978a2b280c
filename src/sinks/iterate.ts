import { collect, type Collector } from '../helpers/collect.js';
import { needIterable } from '../protocol/check.js';
import type { Slot, Transducer } from '../protocol/types.js';

function* pull<T>(
  [output, put, finish, wantsNothing]: Collector<T>,
  values: Iterable<unknown>,
): Generator<T, void, undefined> {
  // Stays true if the consumer leaves at a `yield`, and then there is nobody to flush to.
  let yielding = false;
  try {
    for (const value of wantsNothing ? [] : values) {
      if (put(value)) break;
      yielding = true;
      if (output.length) for (const item of output.splice(0)) yield item;
      yielding = false;
    }
  } finally {
    try {
      if (!yielding) finish();
    } finally {
      yield* output;
    }
  }
}

/**
 * Runs `operator` over `values` as a generator that pulls only on demand. Leaving closes `values`.
 * What is held is yielded at the end, and before an exception is thrown.
 *
 * @example
 * for (const page of iterate(accumulate(50, true, array), rows)) print(page);
 */
export const iterate = <In, Out>(
  operator: Slot<In, Out>,
  values: Iterable<In>,
): Generator<Out, void, undefined> => {
  needIterable(values, 'iterate');
  return pull(collect<Out>(operator as Transducer, 'iterate'), values);
};

export default iterate;
