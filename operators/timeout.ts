import { needDuration } from '../src/checks/numbers.js';
import { needFlag } from '../src/checks/shapes.js';
import type { Passthrough } from '../src/protocol/types.js';
import { timed } from '../src/runtime/timed.js';
import { startTimer } from '../src/time/timer.js';

interface Limits {
  /** The longest wait for the first value. By default it is `each`. */
  first?: number;
  /** The longest gap between values. By default there is no limit. */
  each?: number;
}

/**
 * Fails with a `TimeoutError`, and ends, when a limit passes with no value. A number is the limit
 * for `each` value. An earlier end passes through.
 *
 *     -a-b-----c-|  timeout(3)
 *     -a-b--#|
 */
export const timeout = (limits: number | Limits, unref: boolean = false): Passthrough => {
  const { each, first = each } = (Object(limits) === limits ? limits : { each: limits }) as Limits;
  needDuration(first!, 'timeout');
  if (each !== undefined) needDuration(each, 'timeout');
  needFlag(unref, 'timeout');
  return timed('timeout', (emit, end, queued) => {
    let limit = first;
    const expire = queued(() => {
      // Queued now, so that nothing which an error listener raises comes before it.
      end();
      throw Object.assign(Error(`no value within ${limit} ms`), { name: 'TimeoutError' });
    });
    let timer = startTimer(expire, first!, unref);
    return {
      onValue: (value) => {
        clearTimeout(timer);
        limit = each;
        if (each !== undefined) timer = startTimer(expire, each, unref);
        emit(value);
      },
      onEnd: end,
      onRelease: () => clearTimeout(timer),
    };
  }) as Passthrough;
};

export default timeout;
