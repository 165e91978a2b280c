import { needFunction } from './check.js';
import type { Compose } from './composeTypes.js';
import type { Extras, Transducer } from './types.js';

/**
 * Joins operators into one, left to right. In a pipeline each part gets its own gate, so it
 * behaves as if it had been given to `pipe` directly.
 *
 * @example
 * const firstNames = compose(filter(isAdmin), map(fullName), take(10));
 */
export const compose = ((...operators: Transducer[]): Transducer => {
  for (const operator of operators) needFunction(operator, 'compose');
  return (next) =>
    operators.reduceRight(
      (next as Extras).linkOperator ?? ((next, operator) => operator(next)),
      next,
    );
}) as Compose;
