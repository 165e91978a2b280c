import type { Transducer } from '../protocol/types.js';
import { toObserver, type Listening } from '../runtime/tell.js';
import { createHandlerRun, type HandlerRun } from './handlerRun.js';
import { depart, handOver, waitForDepartures } from './handover.js';

/**
 * Where a component stands with one set of `deps`.
 *
 * - `waiting`: its effect has not run, or it is hidden. A call starts a run even so, since a child's
 *   effects come before its parent's.
 * - `mounted`: its effect has run.
 * - `hiding`: its effect has been cleaned up, perhaps only as StrictMode's rehearsal. The run is
 *   dropped in a microtask.
 * - `leaving`: it has been unmounted or given other `deps`. The run is paused, with any further
 *   calls, since a cleanup may flush it.
 * - `gone`: the cleanups are over, and the run has been dropped.
 */
type Phase = 'waiting' | 'mounted' | 'hiding' | 'leaving' | 'gone';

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
  let phase: Phase = 'waiting';
  let current: HandlerRun | undefined;

  const open = (): HandlerRun => {
    if (current) return current;
    const latest = () => toObserver(life.observer);
    const run = (current = createHandlerRun(operator, latest, () => unfinished.delete(run)));
    unfinished.set(run, () => (current = undefined));
    if (phase === 'leaving') run.retire();
    // A child's effect cannot be told from a cleanup that a flush will follow, so its call waits.
    else if (phase === 'waiting' && waitForDepartures(run.resume)) run.pause();
    run.launch();
    return run;
  };
  const dropAs = (next: 'waiting' | 'gone'): void => {
    phase = next;
    const run = current;
    current = undefined;
    run?.drop();
  };
  const leave = (): void =>
    depart({ drop: () => dropAs('gone'), isInTheWay: () => current?.mayHoldSource });
  const hide = (): void => {
    phase = 'hiding';
    queueMicrotask(() => {
      if (phase === 'hiding') dropAs('waiting');
    });
  };

  const life: HandlerLife = {
    observer,
    send: (value) => {
      if (phase === 'gone') return;
      // It may be the call of a child that is shown again, which the drop must not take along.
      if (phase === 'hiding') phase = 'waiting';
      open().send(value);
    },
    mount: () => {
      handOver();
      phase = 'mounted';
      open();
      return () => (phase === 'mounted' ? hide() : leave());
    },
    retire: () => {
      current?.retire();
      // Otherwise the effect's cleanup is still to come.
      if (phase !== 'mounted') leave();
      phase = 'leaving';
    },
  };
  return life;
};
