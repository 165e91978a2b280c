import { array } from '../../reducers/array.js';
import { needFunction, needIterable, checkedTransformer } from '../kernel/checks/checks.js';
import { isReduced } from '../kernel/protocol/reduced.js';
import type { Extras, Failed, Slot, Transformer } from '../kernel/protocol/types.js';

function* pull<T>(
  chain: Transformer<unknown> & Extras,
  values: Iterable<unknown>,
): Generator<T, void, undefined> {
  const output: T[] & Failed = [];
  // Stays true if the consumer leaves at a `yield`, and then there is nobody to flush to.
  let yielding = false;
  try {
    for (const value of chain.wantsNothing ? [] : values) {
      if (isReduced(chain['@@transducer/step'](output, value))) break;
      yielding = true;
      if (output.length) for (const item of output.splice(0)) yield item;
      yielding = false;
    }
  } catch (error) {
    output.hasInputFailed = true;
    throw error;
  } finally {
    try {
      if (!yielding) chain['@@transducer/result'](output);
    } finally {
      yield* output;
    }
  }
}

/**
 * Runs `operator` over an array or other iterable lazily, as a generator that pulls only what your
 * loop asks for. Leaving closes `values`. What operators hold is yielded at the end, and before an
 * exception is thrown.
 *
 * @example
 * [...iterate(batch({ size: 2 }), [1, 2, 3])]; // → [[1, 2], [3]]
 */
export const iterate = <In, Out>(
  operator: Slot<In, Out>,
  values: Iterable<In>,
): Generator<Out, void, undefined> => {
  needIterable(values, 'iterate');
  needFunction(operator, 'iterate');
  return pull(
    checkedTransformer(operator(array as Transformer<unknown>)) as Transformer<unknown>,
    values,
  );
};

export default iterate;
