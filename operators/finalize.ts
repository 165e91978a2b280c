import { needFunction } from '../src/checks/shapes.js';
import type { Passthrough } from '../src/protocol/types.js';
import { timed } from '../src/runtime/timed.js';

/**
 * Calls `f` once a run, when nothing more will pass: at the end, at a stop on either side, or when
 * the last listener leaves. All that is before it has been released by then.
 *
 * @example
 * pipe(from(rows), finalize(() => database.close())).subscribe(show);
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
