import { array } from '../../reducers/array.js';
import { byLimits, checkLimits } from '../engines/batching/byLimits.js';
import type { Batch, BatchLimits } from '../engines/batching/types.js';
import { named } from '../kernel/aids/naming.js';
import { needReducer } from '../kernel/checks/checks.js';
import type { AnyReducer } from '../kernel/protocol/reducerTypes.js';
import { toReducer } from '../kernel/protocol/toReducer.js';
import type { Transducer } from '../kernel/protocol/types.js';

/**
 * Gathers values into arrays. A batch goes out at the first of its `limits`, and at the end. Unlike
 * the root's, it does not run over lists, even with `size` alone.
 *
 * @example
 * flow(of(1, 2, 3), batch({ size: 2, maxWait: 100 })).subscribe(console.log);
 * // logs [1, 2], [3]
 */
export const batch = ((limits: BatchLimits, given = array as AnyReducer): Transducer => {
  checkLimits(limits);
  needReducer(given, 'batch');
  return named('batch', byLimits(limits, toReducer(given)));
}) as Batch;

export default batch;
