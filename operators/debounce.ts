import { addTo, flushTo, readReducer } from '../src/batching/batch.js';
import type { Batching } from '../src/batching/types.js';
import { needDuration } from '../src/checks/numbers.js';
import { startTimer, type Timer } from '../src/time/timer.js';
import type { AnyReducer } from '../src/protocol/reducerTypes.js';
import type { Transducer } from '../src/protocol/types.js';
import { timed } from '../src/runtime/timed.js';

/**
 * Emits the reduction of a burst of values after `ms` of quiet. The end flushes at once.
 *
 *     -a-b-----c-|   debounce(3)
 *     ------b----c|
 */
export const debounce = ((ms: number, flag?: unknown, given?: AnyReducer): Transducer => {
  needDuration(ms, 'debounce');
  const reducer = readReducer('debounce', flag, given);
  return timed('debounce', (emit, end, queued) => {
    const batch: unknown[] = [];
    let timer: Timer | undefined;
    const flush = queued(() => flushTo(emit, batch, reducer));
    return {
      onValue: (value) => {
        // Not `timer.refresh()`, which fires early under `node:test`, nor a clock, which can move.
        timer = startTimer(flush, ms, flag === true, timer);
        addTo(batch, reducer, value);
      },
      onEnd: () => {
        flush();
        end();
      },
      onRelease: () => {
        clearTimeout(timer);
        batch.pop();
      },
    };
  });
}) as Batching;

export default debounce;
