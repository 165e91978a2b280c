import type { Reduced } from './types.js';

/**
 * Tells an operator of your own whether the rest of the chain has asked to stop.
 *
 * @example
 * isReduced(reduced(1)); // → true
 */
export const isReduced = (acc: unknown): acc is Reduced =>
  !!(acc as Partial<Reduced> | undefined)?.['@@transducer/reduced'];

/**
 * Ends a run from inside an operator or a reducer of your own: return the accumulator wrapped in
 * this. One that is wrapped already stays as it is.
 *
 * @example
 * transduce(compose(), (sum, n: number) => (n > 2 ? reduced(sum) : sum + n), [1, 2, 3], 0); // → 3
 */
export const reduced = <Acc>(acc: Acc | Reduced<Acc>): Reduced<Acc> =>
  isReduced(acc) ? acc : { '@@transducer/reduced': true, '@@transducer/value': acc };

export const unreduced = (acc: unknown): unknown =>
  isReduced(acc) ? acc['@@transducer/value'] : acc;
