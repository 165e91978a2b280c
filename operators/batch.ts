import { named } from '../src/kernel/aids/naming.js';
import { warnOfUnknown } from '../src/kernel/aids/warn.js';
import { array } from '../reducers/array.js';
import { addTo, flushTo } from '../src/engines/batching/batch.js';
import type { Collecting } from '../src/engines/batching/types.js';
import { insist } from '../src/kernel/checks/insist.js';
import { needCount, needDuration } from '../src/kernel/checks/numbers.js';
import { needFlag, needOptions, needReducer, needSource } from '../src/kernel/checks/checks.js';
import { byCount } from '../src/engines/batching/byCount.js';
import type {
  AnyReducer,
  ArrayReducer,
  Folder,
  LatestReducer,
  Seeded,
} from '../src/kernel/protocol/reducerTypes.js';
import { toReducer } from '../src/kernel/protocol/toReducer.js';
import type { Operator, Passthrough, Reducer, Transducer } from '../src/kernel/protocol/types.js';
import { listenAside } from '../src/kernel/runtime/listenAside.js';
import { timed } from '../src/kernel/runtime/timed.js';
import type { Source } from '../src/kernel/runtime/types.js';
import { startTimer, type Timer } from '../src/engines/time/timer.js';

/** A batch is emitted at the first of these limits. One of them must be given. */
interface Limits {
  /** It has this many values. */
  size?: number;
  /** This many ms have passed since its first value. */
  maxWait?: number;
  /** This many ms have passed since its last value. */
  quiet?: number;
  /** This source gives a value. */
  flush?: Source<unknown>;
  unref?: boolean;
}

interface Batch {
  (limits: Limits, reducer?: ArrayReducer): Collecting;
  (limits: Limits, reducer: LatestReducer): Passthrough;
  <In, Out, F>(limits: Limits, reducer: Folder<In, Out> & F & Seeded<F>): Operator<In, Out>;
  <In, Out, Acc>(limits: Limits, reducer: Reducer<In, Out, Acc>): Operator<In, Out>;
}

const checkLimits = ({ size, maxWait, quiet, flush, unref = false }: Limits): void => {
  if (size !== undefined) needCount(size, 'batch', 'a size', 1);
  for (const ms of [maxWait, quiet]) if (ms !== undefined) needDuration(ms, 'batch');
  if (flush !== undefined) needSource(flush, 'batch');
  needFlag(unref, 'batch');
  insist(
    (size ?? maxWait ?? quiet ?? flush) !== undefined,
    'batch',
    'size, maxWait, quiet or flush',
  );
};

/**
 * Gathers values into arrays, so that you can handle many at once. A batch goes out at the first of
 * its `limits`, and is never empty. The end emits what it has at once.
 *
 *     input                           -a-b          -c-----      --d-|
 *     batch({ size: 2, maxWait: 5 })  ---<["a","b"]>------<["c"]>----(<["d"]>|)
 *
 * @example
 * flow(of(1, 2, 3), batch({ size: 2, maxWait: 100 })).subscribe(console.log);
 * // logs [1, 2], [3]
 */
export const batch = ((limits: Limits, given = array as AnyReducer): Transducer => {
  needOptions(limits, 'batch');
  warnOfUnknown('batch', limits, ['size', 'maxWait', 'quiet', 'flush', 'unref']);
  checkLimits(limits);
  needReducer(given, 'batch');
  const { size = Infinity, maxWait, quiet, flush: trigger, unref } = limits;
  const reducer = toReducer(given);
  if (size < Infinity && (maxWait ?? quiet ?? trigger) === undefined) {
    return named('batch', byCount(size, reducer));
  }

  return timed('batch', (emit, end, queued, output) => {
    const held: unknown[] = [];
    let count = 0;
    let deadline: Timer | undefined;
    let lull: Timer | undefined;
    const reset = (): void => {
      clearTimeout(deadline);
      clearTimeout(lull);
      count = 0;
    };
    const flush = (): void => {
      reset();
      flushTo(emit, held, reducer);
    };
    const flushInTurn = queued(flush);
    if (trigger) listenAside(trigger, output, () => flushInTurn());
    return {
      onValue: (value) => {
        addTo(held, reducer, value);
        // The reducer may have stopped the pipeline.
        if (++count >= size || !output.isOpen) return flush();
        if (count === 1 && maxWait !== undefined)
          deadline = startTimer(flushInTurn, maxWait, unref);
        if (quiet === undefined) return;
        clearTimeout(lull);
        lull = startTimer(flushInTurn, quiet, unref);
      },
      onEnd: () => {
        flushInTurn();
        end();
      },
      onRelease: () => {
        reset();
        held.pop();
      },
    };
  });
}) as Batch;

export default batch;
