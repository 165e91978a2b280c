import { named } from '../src/kernel/aids/naming.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Operator } from '../src/kernel/protocol/types.js';

/**
 * Keeps a running total, or any other state, and emits it after each value. It starts from `seed`,
 * which is not emitted, and which all runs share. The end passes through.
 *
 *     input                         -1-2-3-|
 *     scan((sum, n) => sum + n, 0)  -1-3-6-|
 *
 * @rxjs `scan`
 * @example
 * flow(of(1, 2, 3), scan((total, n) => total + n, 0)).subscribe(console.log); // logs 1, 3, 6
 */
export const scan = <In, Out>(f: (state: Out, value: In) => Out, seed: Out): Operator<In, Out> => {
  needFunction(f, 'scan');
  return named(
    'scan',
    stepwise((next) => {
      let state = seed;
      return (acc, value) => next(acc, (state = f(state, value)));
    }),
  );
};

export default scan;
