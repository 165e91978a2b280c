import { within } from '../kernel/aids/runs.js';
import type { Transducer } from '../kernel/protocol/types.js';
import { toObserver, type Listening } from '../kernel/runtime/tell.js';
import { createHandlerRun, type HandlerRun } from './handlerRun.js';
import { depart, handOver, waitForDepartures } from './handover.js';

/** Where a component stands with one set of `deps`. */
const enum Phase {
  /**
   * Its effect has not run, or it is hidden. A call starts a run even so, since a child's effects
   * come before its parent's.
   */
  Waiting,
  /** Its effect has run. */
  Mounted,
  /**
   * Its effect has been cleaned up, perhaps only as StrictMode's rehearsal. The run is dropped in a
   * microtask.
   */
  Hiding,
  /**
   * It has been unmounted or given other `deps`. The run is paused, with any further calls, since a
   * cleanup may flush it.
   */
  Leaving,
  /**
   * The cleanups are over. The run has given way, and takes no calls. An effect may still flush what
   * it holds, until it is dropped in a microtask.
   */
  Gone,
}

/** What is behind `useHandler`, for one set of its `deps`. */
export interface HandlerLife {
  /** That of the latest render with these `deps`. */
  observer: Listening<never>;
  send: (value: unknown) => void;
  /** For the effect. Returns its cleanup. */
  mount: () => () => void;
  /** The component is really gone, or has other `deps`. */
  retire: () => void;
}

/**
 * The runs of a component that are not over. A run that still takes calls has the function that
 * makes it stop taking them.
 */
export type Unfinished = Map<HandlerRun, (() => void) | undefined>;

export const createHandlerLife = (
  operator: Transducer,
  observer: Listening<never>,
  unfinished: Unfinished,
): HandlerLife => {
  let phase: Phase = Phase.Waiting;
  let current: HandlerRun | undefined;

  const open = (): HandlerRun => {
    if (current) return current;
    const latest = () => toObserver(life.observer);
    const run = (current = createHandlerRun(operator, latest, () => unfinished.delete(run)));
    within(life, run);
    unfinished.set(run, () => (current = undefined));
    if (phase === Phase.Leaving) run.retire();
    // A child's effect cannot be told from a cleanup that a flush will follow, so its call waits,
    // unless the run turns out to have no use for a source.
    else if (phase === Phase.Waiting && waitForDepartures(run.resumeRun)) run.pauseRun();
    run.launch();
    if (!run.mayHoldSource && !run.isNesting) run.resumeRun();
    return run;
  };
  const dropAs = (next: Phase): void => {
    phase = next;
    const run = current;
    current = undefined;
    run?.drop();
  };
  const giveWay = (): void => {
    phase = Phase.Gone;
    current?.giveWay();
  };
  const leave = (): void => {
    depart({ giveWay, isInTheWay: () => current?.mayHoldSource });
    queueMicrotask(() => dropAs(Phase.Gone));
  };
  const hide = (): void => {
    phase = Phase.Hiding;
    queueMicrotask(() => {
      if (phase === Phase.Hiding) dropAs(Phase.Waiting);
    });
  };

  const life: HandlerLife = {
    observer,
    send: (value) => {
      if (phase === Phase.Gone) return;
      // It may be the call of a child that is shown again, which the drop must not take along.
      if (phase === Phase.Hiding) phase = Phase.Waiting;
      open().send(value);
    },
    mount: () => {
      handOver();
      phase = Phase.Mounted;
      open();
      return () => (phase === Phase.Mounted ? hide() : leave());
    },
    retire: () => {
      current?.retire();
      // Otherwise the effect's cleanup is still to come.
      if (phase !== Phase.Mounted) leave();
      phase = Phase.Leaving;
    },
  };
  return life;
};
