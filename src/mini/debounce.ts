import type { Timer } from '../engines/time/timer.js';
import { need } from '../kernel/checks/checks.js';
import { needDuration } from '../kernel/checks/numbers.js';
import type { Passthrough } from '../kernel/protocol/types.js';
import { timed } from '../kernel/runtime/timed.js';

/**
 * Waits until no value has come for `ms`, then emits the last one. The end emits it at once. Unlike
 * the root's, it takes no `unref` and no reducer. For all values of a burst, use `batch({ quiet })`.
 *
 * @example
 * const keys = subject<string>();
 * flow(keys, debounce(200)).subscribe(console.log);
 * keys.next('a');
 * keys.next('b'); // logs 'b' (200 ms later)
 */
export const debounce = ((ms: number, ...extras: unknown[]) => {
  needDuration(ms, 'debounce');
  need(
    extras.every((extra) => extra === undefined),
    'debounce',
    "ms alone in preactor/mini: for unref or a reducer, import it from 'preactor'",
  );
  return timed('debounce', (emit, end, queued) => {
    const held: unknown[] = [];
    let timer: Timer | undefined;
    const flush = queued(() => {
      if (held.length) emit(held.pop());
    });
    return {
      onValue: (value) => {
        const replaced = timer;
        // In this order, since Node tears down a list of timers whenever it is empty.
        timer = setTimeout(flush, ms);
        clearTimeout(replaced);
        held[0] = value;
      },
      onEnd: () => {
        flush();
        end();
      },
      onRelease: () => {
        clearTimeout(timer);
        held.pop();
      },
    };
  });
}) as (ms: number) => Passthrough;

export default debounce;
