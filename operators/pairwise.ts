import { named } from '../src/kernel/aids/naming.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Stage, Transformer } from '../src/kernel/protocol/types.js';

type Pairing = <T>(next: Transformer<unknown>, input?: [T]) => Stage<T, [previous: T, value: T]>;

/**
 * Pairs each value with the one before it, so that you can see what has changed. The first gives
 * nothing. The end passes through.
 *
 *     input       -a-b          -c          -|
 *     pairwise()  ---<["a","b"]>-<["b","c"]>-|
 *
 * @rxjs `pairwise`
 * @example
 * flow(of(1, 2, 3), pairwise()).subscribe(console.log); // logs [1, 2], [2, 3]
 */
export const pairwise = (): Pairing =>
  named(
    'pairwise',
    stepwise((next) => {
      let started = false;
      let previous: unknown;
      return (acc, value) => {
        if (started) acc = next(acc, [previous, value]);
        started = true;
        previous = value;
        return acc;
      };
    }),
  ) as Pairing;

export default pairwise;
