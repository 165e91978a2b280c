import { warnOfUnknown } from '../../kernel/aids/warn.js';
import { needFlag, needOptions, needSource } from '../../kernel/checks/checks.js';
import { insist } from '../../kernel/checks/insist.js';
import { needCount, needDuration } from '../../kernel/checks/numbers.js';
import type { Reducer, Transducer } from '../../kernel/protocol/types.js';
import { listenAside } from '../../kernel/runtime/listenAside.js';
import { timed } from '../../kernel/runtime/timed.js';
import { startTimer, type Timer } from '../time/timer.js';
import { addTo, flushTo } from './batch.js';
import type { BatchLimits } from './types.js';

export const checkLimits = (limits: BatchLimits): void => {
  needOptions(limits, 'batch');
  warnOfUnknown('batch', limits, ['size', 'maxWait', 'quiet', 'flush', 'unref']);
  const { size, maxWait, quiet, flush, unref = false } = limits;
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

/** Reduces values to one, which goes out at the first of the limits, and at the end. */
export const byLimits = (
  { size = Infinity, maxWait, quiet, flush: trigger, unref }: BatchLimits,
  reducer: Reducer<unknown>,
): Transducer =>
  timed('batch', (emit, end, queued, output) => {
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
        if (quiet !== undefined) lull = startTimer(flushInTurn, quiet, unref, lull);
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
