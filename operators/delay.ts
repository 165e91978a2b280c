import { createFifo, dequeue, enqueue } from '../src/kernel/runtime/fifo.js';
import { needDuration } from '../src/kernel/checks/numbers.js';
import { startTimer, type Timer } from '../src/engines/time/timer.js';
import { needFlag } from '../src/kernel/checks/checks.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';
import { timed } from '../src/kernel/runtime/timed.js';

/**
 * Holds each value back for `ms`, and keeps their order. The end waits for them.
 *
 *     input     -a-b|
 *     delay(3)  ----a-(b|)
 *
 * @rxjs `delay`
 * @lodash `delay`, for each value
 * @example
 * flow(of('a', 'b'), delay(100)).subscribe(console.log); // logs 'a', 'b' (100 ms later)
 */
export const delay = (ms: number, unref: boolean = false): Passthrough => {
  needDuration(ms, 'delay');
  needFlag(unref, 'delay');
  return timed('delay', (emit, end, queued) => {
    // A timer emits the oldest value, not its own: browsers can reorder very short timers.
    const waiting = createFifo();
    const timers = new Set<Timer>();
    let ended = false;
    return {
      onValue: (value) => {
        const timer = startTimer(
          queued(() => {
            timers.delete(timer);
            emit(dequeue(waiting));
            if (ended && !timers.size) end();
          }),
          ms,
          unref,
        );
        timers.add(timer);
        enqueue(waiting, value);
      },
      onEnd: () => {
        ended = true;
        if (!timers.size) end();
      },
      onRelease: () => timers.forEach((timer) => clearTimeout(timer)),
    };
  }) as Passthrough;
};

export default delay;
