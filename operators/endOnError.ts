import type { Passthrough } from '../src/kernel/protocol/types.js';
import { shut } from '../src/kernel/runtime/scope.js';
import { timed } from '../src/kernel/runtime/timed.js';

/**
 * Ends the run at its first failure, for work that must not go on after one, such as ordered
 * writes. The failure passes on. All that is before it is released at once: no waiting value starts
 * work, and work under way is aborted. What is after it flushes, as at any end.
 *
 *     input         -a-#-b-|
 *     endOnError()  -a-(#|)
 *
 * @example
 * const parsed = flow(of('1', '{', '3'), map(JSON.parse), endOnError(), catchError(() => [0]));
 * parsed.subscribe(console.log); // logs 1, 0
 */
export const endOnError = (): Passthrough =>
  timed('endOnError', (emit, end, _queued, output) => {
    let hasFailed = false;
    let isReleased = false;
    return {
      onValue: emit,
      onFailure: (error, origin, isAside) => {
        // It comes after the end, from the queue. That of a cleanup must still be heard.
        if (hasFailed && isReleased && !isAside) return;
        hasFailed = true;
        output.raise(error, origin, isAside);
        if (output.isOpen) shut(output);
      },
      onEnd: end,
      onRelease: () => {
        isReleased = true;
      },
    };
  }) as Passthrough;

export default endOnError;
