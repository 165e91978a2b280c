import { composed } from '../aids/naming.js';
import { needFunctions, checkedTransformer } from '../checks/checks.js';
import type { Compose } from './composeTypes.js';
import type { Extras, Transducer } from './types.js';

/**
 * Joins several operators into one, left to right, so that you can name and reuse them. In a chain
 * they behave as if they had been given one by one.
 *
 * @rxjs `pipe`, the function
 * @lodash `flow`
 * @example
 * const firstTwoEven = compose(filter((n: number) => n % 2 === 0), take(2));
 * flow(interval(100), firstTwoEven).subscribe(console.log); // logs 0, 2
 */
export const compose = ((...operators: Transducer[]): Transducer => {
  needFunctions(operators, 'compose');
  return composed(operators, (last) =>
    operators.reduceRight(
      (next, operator) =>
        (last as Extras).ownRun?.guard(operator(next)) ?? checkedTransformer(operator(next)),
      last,
    ),
  );
}) as Compose;
