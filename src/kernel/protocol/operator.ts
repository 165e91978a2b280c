import { needFunction } from '../checks/checks.js';
import { drain } from './drain.js';
import type { Operator, Step } from './types.js';

/**
 * Makes an operator of your own. `setup` is called once for each run, so its variables are that
 * run's state, and returns the step. A step passes a value on with `next(acc, value)`, drops it by
 * returning `acc`, and ends the run by returning `reduced(acc)`. The end emits whatever is left in
 * `held`.
 *
 * @example
 * const double = operator<number>((next) => (acc, n) => next(acc, n * 2));
 * flow(of(1, 2), double).subscribe(console.log); // logs 2, 4
 */
export const operator = <In, Out = In>(
  setup: (next: Step<Out>, held: Out[]) => Step<In>,
): Operator<In, Out> => {
  needFunction(setup, 'operator');
  return (next) => {
    const held: Out[] = [];
    return {
      '@@transducer/init': () => next['@@transducer/init'](),
      '@@transducer/step': setup((acc, value) => next['@@transducer/step'](acc, value), held),
      // Emptied, because Ramda's `chain` comes here after every value.
      '@@transducer/result': (acc) => drain(next, held.splice(0), acc),
    };
  };
};
