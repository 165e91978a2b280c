import { needDuration } from '../src/checks/numbers.js';
import { needFlag } from '../src/checks/shapes.js';
import type { Passthrough } from '../src/protocol/types.js';
import { timed } from '../src/runtime/timed.js';
import { startTimer } from '../src/time/timer.js';

/**
 * Fails with a `TimeoutError`, and ends, when `ms` pass with no value: from the start, or from the
 * last one. An earlier end passes through.
 *
 *     -a-b-----c-|  timeout(3)
 *     -a-b--#|
 */
export const timeout = (ms: number, unref: boolean = false): Passthrough => {
  needDuration(ms, 'timeout');
  needFlag(unref, 'timeout');
  return timed('timeout', (emit, end, queued) => {
    const expire = queued(() => {
      // Queued now, so that nothing which an error listener raises comes before it.
      end();
      throw Object.assign(Error(`no value within ${ms} ms`), { name: 'TimeoutError' });
    });
    let timer = startTimer(expire, ms, unref);
    return {
      onValue: (value) => {
        clearTimeout(timer);
        timer = startTimer(expire, ms, unref);
        emit(value);
      },
      onEnd: end,
      onRelease: () => clearTimeout(timer),
    };
  }) as Passthrough;
};

export default timeout;
