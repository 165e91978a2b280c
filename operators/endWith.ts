import { named } from '../src/kernel/aids/naming.js';
import { operator } from '../src/kernel/protocol/operator.js';
import { isReduced } from '../src/kernel/protocol/reduced.js';
import type { Adding } from '../src/kernel/protocol/types.js';

/**
 * Adds `values` at the end, also when an earlier operator has stopped the run.
 *
 *     input         -a-b-|
 *     endWith('c')  -a-b-(c|)
 *
 * @rxjs `endWith`
 * @example
 * flow(of(1, 2), endWith('done')).subscribe(console.log); // logs 1, 2, 'done'
 */
export const endWith = <Last extends unknown[]>(...values: Last): Adding<Last[number]> =>
  named(
    'endWith',
    operator((next, held) => {
      held.push(...values);
      return (acc, value) => {
        acc = next(acc, value);
        // Another library's operator would take them even after its stop.
        if (isReduced(acc)) held.length = 0;
        return acc;
      };
    }),
  ) as Adding<Last[number]>;

export default endWith;
