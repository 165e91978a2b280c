import { composed } from '../aids/naming.js';
import { needFunctions, checkedTransformer } from '../checks/shapes.js';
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
  needFunctions(operators, 'compose');
  return composed(operators, (last) =>
    operators.reduceRight(
      (next, operator) =>
        (last as Extras).ownRun?.guard(operator(next)) ?? checkedTransformer(operator(next)),
      last,
    ),
  );
}) as Compose;
