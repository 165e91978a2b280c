import {
  need,
  needFunction,
  needIterable,
  needReducer,
  checkedTransformer,
} from '../checks/checks.js';
import { drain } from './drain.js';
import type { AnyReducer, ArrayReducer, LatestReducer, ReducerFunction } from './reducerTypes.js';
import { toReducer } from './toReducer.js';
import type { Extras, Reducer, Slot, Transducer } from './types.js';

interface Transduce {
  <A, B>(operator: Slot<A, B>, reducer: ArrayReducer, values: Iterable<A>, initial?: B[]): B[];
  <A, B>(operator: Slot<A, B>, reducer: LatestReducer, values: Iterable<A>): B | undefined;
  <A, B, I>(operator: Slot<A, B>, reducer: LatestReducer, values: Iterable<A>, initial: I): B | I;
  <A, B, Acc>(
    operator: Slot<A, B>,
    reducer: ReducerFunction<B, Acc>,
    values: Iterable<A>,
    initial: Acc,
  ): Acc;
  <A, B, Out, Acc>(
    operator: Slot<A, B>,
    reducer: Reducer<B, Out, Acc>,
    values: Iterable<A>,
    initial?: Acc,
  ): Out;
}

/**
 * Runs `operator` over an array or other iterable, and gives the result that `reducer` makes of it.
 * It pulls no more than it needs. A reducer that is a plain function needs an `initial` value.
 *
 * @example
 * transduce(compose(skip(1), take(2)), array, 'abcd'); // → ['b', 'c']
 */
export const transduce = ((
  operator: Transducer,
  reducer: AnyReducer,
  values: Iterable<unknown>,
  ...initial: unknown[]
): unknown => {
  needFunction(operator, 'transduce');
  needIterable(values, 'transduce');
  needReducer(reducer, 'transduce');
  need('@@transducer/step' in reducer || 0 in initial, 'transduce', 'an initial value');
  const next = checkedTransformer(operator(toReducer(reducer)));
  return drain(
    next,
    (next as Extras).wantsNothing ? [] : values,
    0 in initial ? initial[0] : next['@@transducer/init'](),
  );
}) as Transduce;
