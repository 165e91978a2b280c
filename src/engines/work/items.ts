import type { Fail } from '../../kernel/runtime/attempt.js';
import type { Gate } from '../../kernel/runtime/gate.js';
import { hold, shut, type Scope } from '../../kernel/runtime/scope.js';

/** Gives the function that emits `items` while `scope` is open, and then calls `end`, or else `fail`. */
export type ItemsTask = (items: unknown, scope: Scope, fail: Fail, end: () => void) => () => void;

/**
 * The items of an iterable come at once, as one event. A later `until` that is told to stop
 * meanwhile cuts them short. With `givesWay`, a value that the source gives meanwhile goes ahead of
 * the rest, and so can abort them.
 */
export const itemsTasks = (output: Gate, givesWay?: boolean): ItemsTask => {
  const { isStopping } = output.ownRun;
  return (items, scope, fail, end) => {
    const steps = inSteps(items as Iterable<unknown>, scope, output, isStopping, givesWay);
    const goOn = (): void => {
      try {
        if (steps.next().done) return end();
        // The scope holds the rest until their turn, so that an abort closes the iterator.
        hold(scope, goOn);
        output.queued(() => scope.releases.pop()?.())();
      } catch (error) {
        fail(error);
      }
    };
    return goOn;
  };
};

/** Pauses where it gives way. Leaving the loop closes the iterator. */
function* inSteps(
  items: Iterable<unknown>,
  scope: Scope,
  output: Gate,
  isStopping: Gate['ownRun']['isStopping'],
  givesWay?: boolean,
): Generator<void> {
  // A run that an earlier copy of this package has built does not show its queue.
  const { waiting = [] } = output.ownRun;
  const wasStopping = isStopping?.();
  for (const item of items) {
    const { length } = waiting;
    output.plainStep(output, item);
    if (isStopping?.() !== wasStopping) shut(output);
    if (givesWay && scope.isOpen && waiting.slice(length).some(({ acc }) => acc)) yield;
    if (!scope.isOpen) break;
  }
}
