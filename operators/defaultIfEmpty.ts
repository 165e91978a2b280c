import { named } from '../src/kernel/aids/naming.js';
import { operator } from '../src/kernel/protocol/operator.js';
import type { Adding } from '../src/kernel/protocol/types.js';

/**
 * Emits `fallback` at the end if no value has come. Any value passes.
 *
 *     input                ---|
 *     defaultIfEmpty('x')  ---(x|)
 *
 * @rxjs `defaultIfEmpty`
 * @example
 * flow(of(), defaultIfEmpty('none')).subscribe(console.log); // logs 'none'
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
