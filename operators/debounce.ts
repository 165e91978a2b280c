import { addTo, flushTo, readReducer } from '../src/engines/batching/batch.js';
import type { Batching } from '../src/engines/batching/types.js';
import { needDuration } from '../src/kernel/checks/numbers.js';
import { startTimer, type Timer } from '../src/engines/time/timer.js';
import type { AnyReducer } from '../src/kernel/protocol/reducerTypes.js';
import type { Transducer } from '../src/kernel/protocol/types.js';
import { timed } from '../src/kernel/runtime/timed.js';

/**
 * Waits until no value has come for `ms`, then emits the last one. Give it a reducer, such as
 * `array`, to get all of them. The end emits what it holds at once.
 *
 *     input        -a-b-----c-|
 *     debounce(3)  ------b----(c|)
 *
 * @rxjs `debounceTime`
 * @lodash `debounce`
 * @example
 * const keys = subject<string>();
 * flow(keys, debounce(200)).subscribe(console.log);
 * keys.next('a');
 * keys.next('b'); // logs 'b' (200 ms later)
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
