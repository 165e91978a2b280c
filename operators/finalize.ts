import { needFunction } from '../src/kernel/checks/checks.js';
import type { Passthrough } from '../src/kernel/protocol/types.js';
import { timed } from '../src/kernel/runtime/timed.js';

/**
 * Cleans up: it calls `f` once, when the run is over, whether it ended, was stopped or was
 * unsubscribed from. All that is before it has been released by then.
 *
 * @rxjs `finalize`
 * @example
 * flow(of(1), finalize(() => console.log('closed'))).subscribe(console.log);
 * // logs 1, 'closed'
 */
export const finalize = (f: () => unknown): Passthrough => {
  needFunction(f, 'finalize');
  return timed('finalize', (emit, end) => {
    let calls = 0;
    const cleanUp = (): unknown => calls++ || f();
    return { onValue: emit, onEnd: end, onRelease: cleanUp, letGo: cleanUp };
  }) as Passthrough;
};

export default finalize;
