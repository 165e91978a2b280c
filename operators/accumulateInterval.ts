import { addTo, flushTo, readReducer } from '../src/batching/batch.js';
import type { Batching } from '../src/batching/types.js';
import { needDuration } from '../src/checks/numbers.js';
import { startTimer, type Timer } from '../src/time/timer.js';
import type { AnyReducer } from '../src/protocol/reducerTypes.js';
import type { Transducer } from '../src/protocol/types.js';
import { timed } from '../src/runtime/timed.js';

/**
 * Emits the reduction of each interval of `ms`, timed from the first value. An idle interval emits
 * nothing, and stops the timer until the next value. The end flushes at once.
 *
 *     -a-b------c-|     accumulateInterval(4, array)
 *     -----[a,b]--[c]|
 */
export const accumulateInterval = ((ms: number, flag?: unknown, given?: AnyReducer): Transducer => {
  needDuration(ms, 'accumulateInterval');
  const reducer = readReducer('accumulateInterval', flag, given);
  const unref = flag === true;
  return timed('accumulateInterval', (emit, end, queued) => {
    const batch: unknown[] = [];
    let timer: Timer | undefined;
    const flush = (): void => flushTo(emit, batch, reducer);
    // Not `setInterval`: under `node:test`, one cleared from its own callback keeps firing.
    const tick = queued(() => {
      timer = batch.length ? startTimer(tick, ms, unref) : undefined;
      flush();
    });
    return {
      onValue: (value) => {
        timer ??= startTimer(tick, ms, unref);
        addTo(batch, reducer, value);
      },
      onEnd: () => {
        queued(flush)();
        end();
      },
      onRelease: () => {
        clearTimeout(timer);
        batch.pop();
      },
    };
  });
}) as Batching;

export default accumulateInterval;
