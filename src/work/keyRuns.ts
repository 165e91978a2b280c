import type { Transducer } from '../protocol/types.js';
import type { Gate, Outlet } from '../runtime/gate.js';
import { run } from '../runtime/run.js';
import { createScope, hold, shut } from '../runtime/scope.js';
import type { Emit } from '../runtime/timed.js';
import type { Connect } from '../runtime/types.js';
import { createPendingEvents } from './pendingEvents.js';

/** The way into one run of an operator. Both functions are gone once it takes no more. */
export interface KeyRun {
  feed?: (value: unknown) => void;
  finish?: () => void;
}

/** Separate runs of one operator, whose values and failures all come out at one gate. */
export interface KeyRuns {
  /** `onOver` is called in the queue, once all that the run gives has come out. */
  startRun: (onOver: () => void) => KeyRun;
  /** Delivers what the runs have given so far. */
  catchUp: () => void;
  abortAll: () => void;
}

export const createKeyRuns = (operator: Transducer, emit: Emit, output: Gate): KeyRuns => {
  const { pending, catchUp } = createPendingEvents(output.queued);
  const paceRun = output.ownRun.outlet.paceRuns?.();
  const { onBacklog } = output.ownRun.outlet;
  const passValue = pending(emit);
  const passFailure = pending(output.raise);
  const running = new Set<Outlet>();

  const startRun: KeyRuns['startRun'] = (onOver) => {
    const keyRun: KeyRun = {};
    const outlet: Outlet = createScope(passFailure);
    outlet.onBacklog = onBacklog;
    paceRun?.(outlet);
    running.add(outlet);
    hold(
      outlet,
      pending(() => {
        running.delete(outlet);
        onOver();
      }),
    );
    let built = false;
    const connect: Connect<unknown> = (next, _fail, finish, scope) => {
      built = true;
      keyRun.feed = next;
      keyRun.finish = finish;
      hold(scope, () => (keyRun.feed = keyRun.finish = undefined));
    };
    run(
      connect,
      [operator],
      outlet,
      (_, value) => passValue(value),
      () => {},
    );
    // An operator that throws as it is set up leaves a run that would never end.
    if (!built) shut(outlet);
    return keyRun;
  };

  return { startRun, catchUp, abortAll: () => running.forEach(shut) };
};
