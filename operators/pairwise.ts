import { named } from '../src/aids/naming.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Stage, Transformer } from '../src/protocol/types.js';

type Pairing = <T>(next: Transformer<unknown>, input?: [T]) => Stage<T, [previous: T, value: T]>;

/**
 * Emits each value but the first, paired with the one before it. The end passes through.
 *
 *     -a-b-----c-----|  pairwise()
 *     ---[a,b]-[b,c]-|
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
