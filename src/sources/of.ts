import { namedSource } from '../kernel/aids/naming.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Gives `values` as soon as somebody listens, and ends.
 *
 *     of('a', 'b')  (ab|)
 *
 * @rxjs `of`
 * @example
 * flow(of(1, 2)).subscribe(console.log); // logs 1, 2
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
