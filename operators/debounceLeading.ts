import { warnOfUnknown } from '../src/kernel/aids/warn.js';
import { needDuration } from '../src/kernel/checks/numbers.js';
import { needFlag, needOptions } from '../src/kernel/checks/checks.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';
import { timed } from '../src/kernel/runtime/timed.js';
import { startTimer, type Timer } from '../src/engines/time/timer.js';
import type { DebounceLeadingOptions } from '../src/kernel/protocol/optionTypes.js';

/**
 * Emits the first value at once, and ignores the rest until none has come for `ms`. With
 * `trailing`, it then emits the last of those too. The end emits that one at once.
 *
 *     input                                   -a-b-c------d-|
 *     debounceLeading(3, { trailing: true })  -a------c---d-|
 *
 * @lodash `debounce`, with `leading`
 * @example
 * const keys = subject<string>();
 * flow(keys, debounceLeading(200)).subscribe(console.log);
 * keys.next('a');
 * keys.next('b'); // logs 'a'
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
