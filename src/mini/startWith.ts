import { atStart } from '../engines/time/atStart.js';
import type { Adding } from '../kernel/protocol/types.js';
import { timed } from '../kernel/runtime/timed.js';

/**
 * Emits `values` before any others: in a `flow` as you subscribe, and in a `pipe` in a microtask, or
 * sooner if a value or the end comes. Unlike the root's, it does not run over lists.
 *
 * @example
 * flow(of(1, 2), startWith(0)).subscribe(console.log); // logs 0, 1, 2
 */
export const startWith = <First extends unknown[]>(...values: First): Adding<First[number]> =>
  timed('startWith', (emit, end, queued, output) => {
    let isDue = true;
    const flush = (): void => {
      if (!isDue) return;
      isDue = false;
      values.forEach(emit);
    };
    const flushInTurn = queued(flush);
    atStart(output, flushInTurn);
    return {
      onValue: (value) => {
        flush();
        emit(value);
      },
      onEnd: () => {
        flushInTurn();
        end();
      },
      onRelease: () => {},
    };
  }) as Adding<First[number]>;

export default startWith;
