import { namedSource } from '../aids/naming.js';
import { sourceOf } from '../runtime/source.js';
import type { Source } from '../runtime/types.js';

/**
 * A source that emits `values` as it is attached, then ends.
 *
 *     (ab)|  of(a, b)
 */
export const of = <Values extends unknown[]>(
  ...values: Values
): Source<Values[number], 'data', 'error'> =>
  namedSource(
    'of',
    sourceOf((next, _fail, end) => {
      for (const value of values) next(value);
      end();
    }),
  );

export default of;
