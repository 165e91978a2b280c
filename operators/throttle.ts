import { warnOfUnknown } from '../src/kernel/aids/warn.js';
import { needDuration } from '../src/kernel/checks/numbers.js';
import { startTimer, type Timer } from '../src/engines/time/timer.js';
import { needFlag, needOptions } from '../src/kernel/checks/checks.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';
import { timed } from '../src/kernel/runtime/timed.js';
import type { ThrottleOptions } from '../src/kernel/protocol/optionTypes.js';

/**
 * Thins values out to one in every `ms`. The first passes at once, and the latest of those held
 * back passes when the wait is over. The end waits for that one.
 *
 *     input        -a-b-c--d|
 *     throttle(5)  -a----c----(d|)
 *
 * @rxjs `throttleTime`, with `leading` and `trailing`; nearly `auditTime`, with `leading: false`
 * @lodash `throttle`
 * @example
 * flow(of(1, 2, 3), throttle(100)).subscribe(console.log); // logs 1, 3 (100 ms apart)
 */
export const throttle = (ms: number, options: ThrottleOptions = {}): Passthrough => {
  needDuration(ms, 'throttle');
  needOptions(options, 'throttle');
  warnOfUnknown('throttle', options, ['leading', 'trailing', 'unref']);
  const { leading = true, trailing = true, unref = false } = options;
  needFlag(leading, 'throttle');
  needFlag(trailing, 'throttle');
  needFlag(unref, 'throttle');
  return timed('throttle', (emit, end, queued) => {
    const held: unknown[] = [];
    let timer: Timer | undefined;
    let ended = false;
    const tick = queued(() => {
      timer = held.length ? startTimer(tick, ms, unref) : undefined;
      if (held.length) emit(held.pop());
      if (ended) end();
    });
    return {
      onValue: (value) => {
        const leads = leading && timer === undefined;
        timer ??= startTimer(tick, ms, unref);
        if (leads) emit(value);
        else if (trailing) held[0] = value;
      },
      onEnd: () => {
        ended = true;
        if (!held.length) end();
      },
      onRelease: () => {
        clearTimeout(timer);
        held.pop();
      },
    };
  }) as Passthrough;
};

export default throttle;
