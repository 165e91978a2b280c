import { warnOfUnknown } from '../src/aids/warn.js';
import { needDuration } from '../src/checks/numbers.js';
import { needFlag, needOptions } from '../src/checks/shapes.js';
import type { Passthrough } from '../src/protocol/types.js';
import { timed } from '../src/runtime/timed.js';
import { startTimer, type Timer } from '../src/time/timer.js';

interface DebounceLeadingOptions {
  /** Whether the last value of a burst of several is emitted too, when the burst is over. */
  trailing?: boolean;
  unref?: boolean;
}

/**
 * Emits the value that begins a burst, at once. The burst is over after `ms` with no value. The end
 * flushes a trailing value at once.
 *
 *     -a-b-c------d-|  debounceLeading(3, { trailing: true })
 *     -a------c---d-|
 */
export const debounceLeading = (ms: number, options: DebounceLeadingOptions = {}): Passthrough => {
  needDuration(ms, 'debounceLeading');
  needOptions(options, 'debounceLeading');
  warnOfUnknown('debounceLeading', options, ['trailing', 'unref']);
  const { trailing = false, unref = false } = options;
  needFlag(trailing, 'debounceLeading');
  needFlag(unref, 'debounceLeading');
  return timed('debounceLeading', (emit, end, queued) => {
    const held: unknown[] = [];
    let timer: Timer | undefined;
    let isInBurst = false;
    const endBurst = queued(() => {
      isInBurst = false;
      if (held.length) emit(held.pop());
    });
    return {
      onValue: (value) => {
        timer = startTimer(endBurst, ms, unref, timer);
        if (!isInBurst) {
          isInBurst = true;
          emit(value);
        } else if (trailing) {
          held[0] = value;
        }
      },
      onEnd: () => {
        endBurst();
        end();
      },
      onRelease: () => {
        clearTimeout(timer);
        held.pop();
      },
    };
  }) as Passthrough;
};

export default debounceLeading;
