import { addTo, flushTo, keepLatest } from '../src/engines/batching/batch.js';
import type { Reducing } from '../src/engines/batching/types.js';
import { needReducer } from '../src/kernel/checks/checks.js';
import type { AnyReducer } from '../src/kernel/protocol/reducerTypes.js';
import { toReducer } from '../src/kernel/protocol/toReducer.js';
import type { Transducer } from '../src/kernel/protocol/types.js';
import { timed } from '../src/kernel/runtime/timed.js';
import { requestFrame } from '../src/engines/time/frame.js';

/**
 * Thins values out to one in every animation frame: the latest, or with a reducer all since the
 * last frame. The end emits what it holds at once. Here the screen is drawn at every fourth mark.
 *
 *     input            -ab--c-|
 *     throttleFrame()  ----b--(c|)
 *
 * @rxjs `auditTime(0, animationFrameScheduler)`
 * @example
 * const keys = subject<string>();
 * flow(keys, throttleFrame()).subscribe(console.log);
 * keys.next('a');
 * keys.next('b'); // logs 'b' (in the next frame)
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
