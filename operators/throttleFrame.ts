import { addTo, flushTo, keepLatest } from '../src/batching/batch.js';
import type { Reducing } from '../src/batching/types.js';
import { needReducer } from '../src/checks/shapes.js';
import type { AnyReducer } from '../src/protocol/reducerTypes.js';
import { toReducer } from '../src/protocol/toReducer.js';
import type { Transducer } from '../src/protocol/types.js';
import { timed } from '../src/runtime/timed.js';
import { requestFrame } from '../src/time/frame.js';

/**
 * Emits at most one value an animation frame: the latest, or the reduction of all since the last
 * frame. The end flushes at once.
 *
 *     -ab--c-|  throttleFrame(), with a frame every 4
 *     ----b--c|
 */
export const throttleFrame = ((given: AnyReducer = keepLatest): Transducer => {
  needReducer(given, 'throttleFrame');
  const reducer = toReducer(given);
  return timed('throttleFrame', (emit, end, queued, output) => {
    const batch: unknown[] = [];
    let cancel: (() => void) | undefined;
    const flush = queued(() => {
      cancel?.();
      cancel = undefined;
      flushTo(emit, batch, reducer);
    });
    return {
      onValue: (value) => {
        addTo(batch, reducer, value);
        // The reducer may have stopped the pipeline.
        if (output.isOpen) cancel ??= requestFrame(flush);
      },
      onEnd: () => {
        flush();
        end();
      },
      onRelease: () => {
        cancel?.();
        batch.pop();
      },
    };
  });
}) as Reducing;

export default throttleFrame;
