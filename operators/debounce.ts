import { readBatching, type Batching } from '../src/helpers/batch.js';
import { needDuration, startTimer, type Timer } from '../src/helpers/timer.js';
import type { AnyReducer } from '../src/protocol/reducerTypes.js';
import type { Transducer } from '../src/protocol/types.js';
import { timed } from '../src/runtime/timed.js';

/**
 * Emits the reduction of a burst of values after `ms` of quiet. The end flushes at once.
 *
 *     -a-b-----c-|   debounce(3)
 *     ------b----c|
 */
export const debounce = ((ms: number, flag?: unknown, reducer?: AnyReducer): Transducer => {
  needDuration(ms, 'debounce');
  const [add, finish, unref] = readBatching('debounce', flag, reducer);
  return timed('debounce', (emit, end, queued) => {
    const batch: unknown[] = [];
    let timer: Timer | undefined;
    const flush = queued(() => batch.length && emit(finish(batch.pop())));
    return {
      onValue: (value) => {
        // Not `timer.refresh()`, which fires early under `node:test`, nor a clock, which can move.
        clearTimeout(timer);
        timer = startTimer(flush, ms, unref);
        add(batch, value);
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
