import { named } from '../src/aids/naming.js';
import { operator } from '../src/protocol/operator.js';
import type { Adding } from '../src/protocol/types.js';

/**
 * Passes every value. The end emits `fallback` if there was none.
 *
 *     ---|   defaultIfEmpty(x)
 *     ---x|
 */
export const defaultIfEmpty = <Fallback>(fallback: Fallback): Adding<Fallback> =>
  named(
    'defaultIfEmpty',
    operator((next, held) => {
      held.push(fallback);
      return (acc, value) => {
        held.pop();
        return next(acc, value);
      };
    }),
  ) as Adding<Fallback>;

export default defaultIfEmpty;
