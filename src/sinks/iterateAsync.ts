import { collect, type Collector } from '../helpers/collect.js';
import { need } from '../protocol/check.js';
import type { Slot, Transducer } from '../protocol/types.js';

async function* pull<T>(
  [output, put, finish, wantsNothing]: Collector<T>,
  values: AsyncIterable<unknown> | Iterable<unknown>,
): AsyncGenerator<T, void, undefined> {
  // Stays true if the consumer leaves at a `yield`, and then there is nobody to flush to.
  let yielding = false;
  try {
    for await (const value of wantsNothing ? [] : values) {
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
 * `iterate` for async iterables: the way through a large stream, with backpressure.
 *
 * @example
 * await pipeline(file, (chunks) => iterateAsync(map(transform), chunks), output);
 */
export const iterateAsync = <In, Out>(
  operator: Slot<In, Out>,
  values: AsyncIterable<In> | Iterable<In>,
): AsyncGenerator<Out, void, undefined> => {
  need(
    Symbol.asyncIterator in Object(values) || Symbol.iterator in Object(values),
    'iterateAsync',
    'an async iterable',
  );
  return pull(collect<Out>(operator as Transducer, 'iterateAsync'), values);
};

export default iterateAsync;
