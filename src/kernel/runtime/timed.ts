import { namedForCaller } from '../aids/naming.js';
import type { TimedName } from '../protocol/traits.js';
import type { Transducer, Transformer } from '../protocol/types.js';
import type { Gate, Hooks } from './gate.js';
import type { Queued } from './queue.js';
import { hold, shut } from './scope.js';

/** What an operator that emits in its own time does. */
export interface Timed extends Hooks {
  onValue: (value: unknown) => void;
  /** Its input has ended. It must call `end`, now or when its work is done. */
  onEnd: () => void;
  /** It is no longer wanted, and must drop its timers and what it holds. `onEnd` may follow. */
  onRelease: () => void;
}

export type Emit = (value: unknown) => void;

/**
 * Makes an operator that emits in its own time. `setup` is called once for each run. Whatever
 * wakes it up must come through `queued`, and only then may it call `emit`, or `raise` on
 * `output`, which is the gate after it.
 */
export const timed = (
  name: TimedName,
  setup: (emit: Emit, end: () => void, queued: Queued, output: Gate) => Timed,
): Transducer =>
  namedForCaller(name, (next) => {
    const run = (next['@@transducer/init']() as Gate | undefined)?.ownRun;
    if (!run) throw TypeError(name + ' needs pipe()');
    // Inside another library's `compose` there are no gates, so it asks for one on each side.
    const output = run.guard(next);
    const hooks = setup(
      (value) => output.plainStep(output, value),
      output.queued(() => shut(output)),
      output.queued,
      output,
    );
    // Held before the input is, so that it comes once all that is before the operator has shut.
    hold(output, hooks.onRelease);
    return run.guard({
      operatorName: name,
      '@@transducer/step': (_: unknown, value: unknown) => hooks.onValue(value),
      // Last, since V8 is slow to add properties to an object that a spread has made.
      ...hooks,
    } as unknown as Transformer<unknown>);
  });
