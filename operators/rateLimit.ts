import { needCount, needDuration } from '../src/kernel/checks/numbers.js';
import { needFlag } from '../src/kernel/checks/checks.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';
import { timed } from '../src/kernel/runtime/timed.js';
import { startTimer, type Timer } from '../src/engines/time/timer.js';
import { createBacklog } from '../src/engines/work/backlog.js';

/**
 * Keeps to a rate, and drops nothing: at most `n` values pass in any `ms`, and the rest wait in
 * order. The end waits for them.
 *
 *     input            -(abcde)|
 *     rateLimit(2, 4)  -(ab)   ---(cd)---(e|)
 *
 * @example
 * flow(of(1, 2, 3), rateLimit(2, 1000)).subscribe(console.log);
 * // logs 1, 2, 3 (the last after a second)
 */
export const rateLimit = (n: number, ms: number, unref: boolean = false): Passthrough => {
  needCount(n, 'rateLimit', 'a count', 1);
  needDuration(ms, 'rateLimit');
  needFlag(unref, 'rateLimit');
  return timed('rateLimit', (emit, end, queued, output) => {
    /** One for each value of the last `ms`. */
    const timers = new Set<Timer>();
    let unsent = 0;
    let ended = false;

    const send = (value: unknown): void => {
      const expire = queued(() => {
        timers.delete(timer);
        onRoom();
        if (ended && !unsent) end();
      });
      // Timers drop a fraction, which would make the span too short.
      const timer = startTimer(expire, Math.ceil(ms), unref);
      timers.add(timer);
      unsent--;
      emit(value);
    };
    const { onValue, onRoom } = createBacklog(output, () => timers.size < n || !ms, send);
    return {
      onValue: (value) => {
        unsent++;
        onValue(value);
      },
      onEnd: () => {
        ended = true;
        if (!unsent) end();
      },
      onRelease: () => timers.forEach((timer) => clearTimeout(timer)),
    };
  }) as Passthrough;
};

export default rateLimit;
