import { warnOfUnknown } from '../src/kernel/aids/warn.js';
import { madeAt, stackHere } from '../src/kernel/aids/stacks.js';
import { needDuration } from '../src/kernel/checks/numbers.js';
import { needFlag } from '../src/kernel/checks/checks.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';
import type { Countdown } from '../src/kernel/runtime/gate.js';
import { timed } from '../src/kernel/runtime/timed.js';
import { startTimer } from '../src/engines/time/timer.js';
import type { TimeoutLimits } from '../src/kernel/protocol/optionTypes.js';

const plainCountdown: Countdown = (task, ms, unref) => {
  const timer = startTimer(task, ms, unref);
  return () => clearTimeout(timer);
};

/**
 * Gives up on a source that has gone silent: if no value comes in time, it fails with a
 * `TimeoutError`, and ends. `first` limits the wait for the first value, and `each` the gaps. A
 * number limits both.
 *
 *     input       -a-b---   --c-|
 *     timeout(3)  -a-b--(#|)
 *
 * @rxjs `timeout`
 * @example
 * const late = flow(timer(500), timeout(100));
 * await toPromise(late).catch((error) => error.name); // → 'TimeoutError'
 */
export const timeout = (limits: number | TimeoutLimits, unref: boolean = false): Passthrough => {
  const { each, first = each } = (
    Object(limits) === limits ? limits : { each: limits }
  ) as TimeoutLimits;
  needDuration(first!, 'timeout');
  if (each !== undefined) needDuration(each, 'timeout');
  needFlag(unref, 'timeout');
  warnOfUnknown('timeout', limits, ['first', 'each']);
  // No frame of the user's is on the stack of a timer.
  const made = stackHere();
  return timed('timeout', (emit, end, queued, output) => {
    const countdown = output.ownRun.outlet.paceTime?.() ?? plainCountdown;
    let limit = first;
    const expire = queued(() => {
      // Queued now, so that nothing which an error listener raises comes before it.
      end();
      throw madeAt(
        'timeout',
        made,
        Object.assign(Error(`no value within ${limit} ms`), { name: 'TimeoutError' }),
      );
    });
    let cancel = countdown(expire, first!, unref);
    return {
      onValue: (value) => {
        cancel();
        limit = each;
        emit(value);
        // Only now, since the time that a listener takes is no silence of the source.
        if (output.isOpen && each !== undefined) cancel = countdown(expire, each, unref);
      },
      onEnd: end,
      onRelease: () => cancel(),
    };
  }) as Passthrough;
};

export default timeout;
