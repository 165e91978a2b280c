// The one way to watch a run as it is built. The core knows of no watcher, and pays for none.
import { unseen } from '../aids/naming.js';
import type { Transducer } from '../protocol/types.js';
import type { Gate, Hooks, Run } from '../runtime/gate.js';

/** An operator that only shows `see` its run. Put last, it does so before the others are set up. */
export const seeingRun = (see: (run: Run) => void): Transducer =>
  unseen((last) => {
    see((last as Gate).ownRun);
    return last;
  });

/**
 * Shows `see` each gate that the run builds from now on, from the outlet towards the source, with
 * the hooks of the transformer behind it. A timed operator asks for the gate after it and then for
 * its own, so it comes with its `output`, and a gate may be shown twice.
 */
export const watchGates = (
  run: Run,
  see: (hooks: Hooks, output: Gate, gate: Gate) => void,
): void => {
  const { guard } = run;
  let front: Gate;
  run.guard = (transformer) => {
    see(transformer as Hooks, front, (front = guard(transformer)));
    return front;
  };
};

/** Has each way into the run that its operators make from now on lead through `around`. */
export const watchQueue = (
  run: Run,
  around: <T>(enter: (value: T) => void) => (value: T) => void,
): void => {
  const { queue } = run;
  run.queue = (task, acc) => around(queue(task, acc));
};

/** An operator that only shows `see` each failure that passes it. */
export const seeingFailures = (see: (error: unknown) => void): Transducer =>
  unseen((next) => {
    const gate = next as Gate;
    const { raise } = gate;
    gate.raise = (error, origin, isAside) => {
      see(error);
      raise(error, origin, isAside);
    };
    return gate;
  });
