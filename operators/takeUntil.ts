import { named } from '../src/aids/naming.js';
import { judged } from '../src/aids/results.js';
import { need } from '../src/checks/shapes.js';
import type { Operator } from '../src/protocol/types.js';
import { takeWhile } from './takeWhile.js';

/**
 * Passes values until one matches `predicate`, and stops. With `inclusive` it emits that one too.
 * An earlier end passes through. To stop on a signal or another source, see `until`.
 *
 *     -1-2-3-1-|  takeUntil((n) => n === 3)
 *     -1-2-|
 */
export const takeUntil = <T extends Seen, Seen = T>(
  predicate: (value: Seen) => unknown,
  /** A number is ignored, so that `predicates.map(takeUntil)` works. */
  inclusive: boolean | number = false,
): Operator<T, T> => {
  need(typeof predicate === 'function', 'takeUntil', 'a function; to stop on a source, use until');
  return named(
    'takeUntil',
    takeWhile((value: T) => !judged('takeUntil', value, predicate(value)), inclusive as boolean),
  );
};

export default takeUntil;
