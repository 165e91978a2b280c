import { named } from '../src/aids/naming.js';
import { needFunction } from '../src/checks/shapes.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Operator } from '../src/protocol/types.js';

/**
 * Emits each running result of `f`, starting from `seed`, which is not itself emitted and is shared
 * by all runs. The end passes through.
 *
 *     -1-2-3-|  scan((sum, n) => sum + n, 0)
 *     -1-3-6-|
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
