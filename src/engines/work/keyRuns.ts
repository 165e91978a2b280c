import { within } from '../../kernel/aids/runs.js';
import type { Transducer } from '../../kernel/protocol/types.js';
import type { Gate, Outlet } from '../../kernel/runtime/gate.js';
import { run } from '../../kernel/runtime/run.js';
import { createScope, hold, shut } from '../../kernel/runtime/scope.js';
import { seeingRun } from '../../kernel/watching/seam.js';
import type { Emit } from '../../kernel/runtime/timed.js';
import type { Connect } from '../../kernel/runtime/types.js';
import { watchOrderedPart } from './orderedPart.js';
import { createPendingEvents } from './pendingEvents.js';

/** The way into one run of an operator. Both functions are gone once it takes no more. */
export interface KeyRun {
  feed?: (value: unknown) => void;
  finish?: () => void;
}

/** Separate runs of one operator, whose values and failures all come out at one gate. */
export interface KeyRuns {
  /** The runs that still have something to give. */
  running: Set<Outlet>;
  /** `onFree` is called once, in the queue, when the run takes no more and keeps no order. */
  startRun: (onFree: () => void) => KeyRun;
  /** Delivers what the runs have given so far. */
  catchUp: () => void;
}

/** `onOver` is called in the queue, once all that a run gives has come out. */
export const createKeyRuns = (
  operator: Transducer,
  emit: Emit,
  output: Gate,
  onOver: () => void,
): KeyRuns => {
  const { pending, catchUp } = createPendingEvents(output.queued);
  const paceRun = output.ownRun.outlet.paceRuns?.();
  const { onBacklog, adoptRun } = output.ownRun.outlet;
  const passValue = pending(emit);
  const running = new Set<Outlet>();

  const startRun: KeyRuns['startRun'] = (onFree) => {
    const keyRun: KeyRun = {};
    const outlet: Outlet = createScope((error, _?: Gate, isAside?: boolean) =>
      pending(() => output.raise(error, undefined, isAside))(),
    );
    within(output, outlet);
    outlet.onBacklog = onBacklog;
    paceRun?.(outlet);
    running.add(outlet);

    let isFree = false;
    const free = (): void => {
      if (isFree) return;
      isFree = true;
      onFree();
    };
    hold(
      outlet,
      pending(() => {
        running.delete(outlet);
        free();
        onOver();
      }),
    );

    let whenOrderEnds: ReturnType<typeof watchOrderedPart>;
    const watching = seeingRun((inner) => {
      adoptRun?.(inner);
      whenOrderEnds = watchOrderedPart(inner);
    });
    let built = false;
    const connect: Connect<unknown> = (next, _fail, finish, first) => {
      built = true;
      keyRun.feed = next;
      keyRun.finish = finish;
      whenOrderEnds(first as Gate, () => isFree || pending(free)());
      hold(first, () => (keyRun.feed = keyRun.finish = undefined));
    };
    run(
      connect,
      [operator, watching],
      outlet,
      (_, value) => passValue(value),
      () => {},
    );
    // An operator that throws as it is set up leaves a run that would never end.
    if (!built) shut(outlet);
    return keyRun;
  };

  return { running, startRun, catchUp };
};
