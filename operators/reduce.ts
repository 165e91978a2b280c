import { named } from '../src/kernel/aids/naming.js';
import type { Collecting } from '../src/engines/batching/types.js';
import { need, needReducer } from '../src/kernel/checks/checks.js';
import { compose } from '../src/kernel/protocol/compose.js';
import { operator } from '../src/kernel/protocol/operator.js';
import { isReduced, reduced, unreduced } from '../src/kernel/protocol/reduced.js';
import type {
  AnyReducer,
  ArrayReducer,
  LatestReducer,
  ReducerFunction,
} from '../src/kernel/protocol/reducerTypes.js';
import { toReducer } from '../src/kernel/protocol/toReducer.js';
import type { Adding, Operator, Reducer, Transducer } from '../src/kernel/protocol/types.js';
import { map } from './map.js';

interface Reduce {
  (reducer: ArrayReducer): Collecting;
  (reducer: LatestReducer): Adding<undefined>;
  <In, Acc>(f: ReducerFunction<In, Acc>, seed: Acc): Operator<In, Acc>;
  <In, Out, Acc>(reducer: Reducer<In, Out, Acc>): Operator<In, Out>;
}

/**
 * Sums all the values up into one, which it emits at the end. Give it a function and a `seed`,
 * which all runs share, or a reducer such as `sum` or `array`.
 *
 *     input        -1-2-3-|
 *     reduce(sum)  -------(6|)
 *
 * @rxjs `reduce`
 * @lodash `reduce`
 * @example
 * flow(of(1, 2, 3), reduce((total, n) => total + n, 0)).subscribe(console.log); // logs 6
 */
export const reduce = ((given: AnyReducer, ...seed: unknown[]): Transducer => {
  needReducer(given, 'reduce');
  const reducer = toReducer(given);
  need(reducer === given || 0 in seed, 'reduce', 'a seed');
  const start = (): unknown => (0 in seed ? seed[0] : reducer['@@transducer/init']());
  const folding = operator((_, held) => {
    held.push(start());
    // Remembered, because an earlier operator may still flush after the stop.
    let stopped = false;
    return (acc, value) => {
      if (!stopped) {
        const reply = reducer['@@transducer/step'](held.length ? held[0] : start(), value);
        held[0] = unreduced(reply);
        stopped = isReduced(reply);
      }
      return stopped ? reduced(acc) : acc;
    };
  });
  return named(
    'reduce',
    compose(
      folding,
      map((total) => reducer['@@transducer/result'](total)),
    ),
  );
}) as Reduce;

export default reduce;
