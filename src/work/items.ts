import type { Fail } from '../runtime/attempt.js';
import type { Gate } from '../runtime/gate.js';
import { hold, shut, type Scope } from '../runtime/scope.js';
import type { Emit } from '../runtime/timed.js';

/** Emits `items` while `scope` is open, and then calls `end`, or else `fail`. */
export type EmitItems = (
  items: Iterable<unknown>,
  scope: Scope,
  fail: Fail,
  end: () => void,
) => void;

/** Pauses after each item for which `emit` answers true. Leaving the loop closes the iterator. */
function* inSteps(
  items: Iterable<unknown>,
  scope: Scope,
  emit: (item: unknown) => unknown,
): Generator<void> {
  for (const item of items) {
    if (emit(item) && scope.isOpen) yield;
    if (!scope.isOpen) break;
  }
}

/**
 * The items of an iterable come at once, as one event. A later `until` that is told to stop
 * meanwhile cuts them short. With `givesWay`, a value that the source gives meanwhile goes ahead of
 * the rest, and so can abort them.
 */
export const itemsEmitter = (emit: Emit, output: Gate, givesWay?: boolean): EmitItems => {
  // A run that an earlier copy of this package has built has neither.
  const { isStopping, waiting = [] } = output.ownRun;
  return (items, scope, fail, end) => {
    const wasStopping = isStopping?.();
    const steps = inSteps(items, scope, (item) => {
      const { length } = waiting;
      emit(item);
      if (isStopping?.() !== wasStopping) shut(output);
      return givesWay && waiting.slice(length).some(({ acc }) => acc);
    });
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
    goOn();
  };
};
