import { addTo, flushTo, readReducer } from '../src/engines/batching/batch.js';
import type { Batching } from '../src/engines/batching/types.js';
import { needDuration } from '../src/kernel/checks/numbers.js';
import { startTimer, type Timer } from '../src/engines/time/timer.js';
import type { AnyReducer } from '../src/kernel/protocol/reducerTypes.js';
import type { Transducer } from '../src/kernel/protocol/types.js';
import { timed } from '../src/kernel/runtime/timed.js';

/**
 * Gathers values, and emits once every `ms`, counted from the first. It emits the last of them;
 * give it a reducer, such as `array`, to get them all. A spell with no value emits nothing, and
 * stops the timer. The end emits what it has at once.
 *
 *     input                         -a-b--          ----c-|
 *     accumulateInterval(4, array)  -----<["a","b"]>------(<["c"]>|)
 *
 * @example
 * const keys = subject<string>();
 * flow(keys, accumulateInterval(100, array)).subscribe(console.log);
 * keys.next('a');
 * keys.next('b'); // logs ['a', 'b'] (100 ms later)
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
