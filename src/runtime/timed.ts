import { need } from '../protocol/check.js';
import type { Transducer } from '../protocol/types.js';
import type { Gate, Queued } from './gate.js';

/** What an operator that emits in its own time does. */
export interface Timed {
  onValue: (value: unknown) => void;
  /** Its input has ended. It must call `end`, now or when its work is done. */
  onEnd: () => void;
  /** It is no longer wanted, and must drop its timers and what it holds. `onEnd` may follow. */
  onRelease: () => void;
}

/**
 * Makes an operator that emits in its own time. `setup` is called once for each run. Whatever
 * wakes it up must come through `queued`, and only then may it call `emit`.
 */
export const timed =
  (
    name: string,
    setup: (emit: (value: unknown) => void, end: () => void, queued: Queued) => Timed,
  ): Transducer =>
  (next) => {
    const gate = next['@@transducer/init']() as Gate;
    need((gate as Gate | undefined)?.linkOperator, name, 'pipe()');
    // Inside another library's `compose` there are no gates, so it brings one for each side.
    return gate.linkOperator(
      gate.linkOperator(gate, () => next),
      (next) => {
        const { onValue, onEnd, onRelease } = setup(
          (value) => next['@@transducer/step'](next, value),
          gate.queued(next.shut),
          gate.queued,
        );
        // The end, passed down the stack, stops at `onEnd`.
        gate.cleanups.push(onRelease, gate.queued(onEnd));
        return { ...next, '@@transducer/step': (_, value) => onValue(value) };
      },
    );
  };
