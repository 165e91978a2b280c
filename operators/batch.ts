import { array } from '../reducers/array.js';
import { byCount } from '../src/engines/batching/byCount.js';
import { byLimits, checkLimits } from '../src/engines/batching/byLimits.js';
import type { Batch, BatchLimits } from '../src/engines/batching/types.js';
import { named } from '../src/kernel/aids/naming.js';
import { needReducer } from '../src/kernel/checks/checks.js';
import type { AnyReducer } from '../src/kernel/protocol/reducerTypes.js';
import { toReducer } from '../src/kernel/protocol/toReducer.js';
import type { Transducer } from '../src/kernel/protocol/types.js';

/**
 * Gathers values into arrays, so that you can handle many at once. A batch goes out at the first of
 * its `limits`, and is never empty. The end emits what it has at once.
 *
 *     input                           -a-b          -c-----      --d-|
 *     batch({ size: 2, maxWait: 5 })  ---<["a","b"]>------<["c"]>----(<["d"]>|)
 *
 * @rxjs `bufferCount`, `bufferTime`, `buffer` or `bufferWhen`, but with no empty batches
 * @lodash `chunk`, with `size`
 * @example
 * flow(of(1, 2, 3), batch({ size: 2, maxWait: 100 })).subscribe(console.log);
 * // logs [1, 2], [3]
 */
export const batch = ((limits: BatchLimits, given = array as AnyReducer): Transducer => {
  checkLimits(limits);
  needReducer(given, 'batch');
  const { size = Infinity, maxWait, quiet, flush } = limits;
  const reducer = toReducer(given);
  const needsNoRun = size < Infinity && (maxWait ?? quiet ?? flush) === undefined;
  return named('batch', needsNoRun ? byCount(size, reducer) : byLimits(limits, reducer));
}) as Batch;

export default batch;
