import { named } from '../src/kernel/aids/naming.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Passing } from '../src/kernel/protocol/types.js';

/**
 * Changes each value into `f(value)`. The end passes through.
 *
 *     input              -1-2-3-|
 *     map((n) => n * 2)  -2-4-6-|
 *
 * @rxjs `map`
 * @lodash `map`
 * @example
 * flow(of(1, 2, 3), map((n) => n * 2)).subscribe(console.log); // logs 2, 4, 6
 */
export const map = <In, Out>(f: (value: In) => Out): Passing<In, Out> => {
  needFunction(f, 'map');
  return named(
    'map',
    stepwise((next) => (acc, value) => next(acc, f(value))),
  );
};

export default map;
