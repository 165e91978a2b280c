import type { Fail } from '../runtime/attempt.js';
import type { Gate } from '../runtime/gate.js';
import { hold, shut, type Scope } from '../runtime/scope.js';
import type { Emit } from '../runtime/timed.js';

/** Makes the task that emits `items` while `scope` is open, and then calls `end`, or else `fail`. */
export type ItemsTask = (
  items: Iterable<unknown>,
  scope: Scope,
  fail: Fail,
  end: () => void,
) => () => void;

/**
 * The items of an iterable come at once, as one event. A later `until` that is told to stop
 * meanwhile cuts them short. With `givesWay`, a value that the source gives meanwhile goes ahead of
 * the rest, and so can abort them.
 */
export const itemsTasks = (emit: Emit, output: Gate, givesWay?: boolean): ItemsTask => {
  // A run that an earlier copy of this package has built has neither.
  const { isStopping, waiting = [] } = output.ownRun;
  return (items, scope, fail, end) => {
    const goOn = (): unknown => steps.next();
    const steps = (function* (): Generator<void> {
      const wasStopping = isStopping?.();
      try {
        for (const item of items) {
          const { length } = waiting;
          emit(item);
          if (isStopping?.() !== wasStopping) shut(output);
          if (givesWay && scope.isOpen && waiting.slice(length).some(([acc]) => acc)) {
            // The scope holds the rest until their turn, so that an abort closes the iterator.
            hold(scope, goOn);
            output.queued(() => scope.releases.pop()?.())();
            yield;
          }
          if (!scope.isOpen) break;
        }
        end();
      } catch (error) {
        fail(error);
      }
    })();
    return goOn;
  };
};
