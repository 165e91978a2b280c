import { named } from '../src/kernel/aids/naming.js';
import { judged } from '../src/kernel/aids/results.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import type { Selecting } from '../src/kernel/protocol/selectingTypes.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Operator } from '../src/kernel/protocol/types.js';

/**
 * Keeps the values for which `predicate` holds. A type guard narrows their type. The end passes
 * through.
 *
 *     input           -1-2-3-4-|
 *     filter(isEven)  ---2---4-|
 *
 * @rxjs `filter`
 * @lodash `filter`
 * @example
 * flow(of(1, 2, 3), filter((n) => n > 1)).subscribe(console.log); // logs 2, 3
 */
export const filter = (<T>(predicate: (value: T) => unknown): Operator<T, T> => {
  needFunction(predicate, 'filter');
  return named(
    'filter',
    stepwise(
      (next) => (acc, value) =>
        judged('filter', value, predicate(value)) ? next(acc, value) : acc,
    ),
  );
}) as Selecting;

export default filter;
