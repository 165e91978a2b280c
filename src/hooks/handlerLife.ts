import type { Transducer } from '../protocol/types.js';
import { toObserver, type Listening } from '../runtime/tell.js';
import { createHandlerRun, type HandlerRun } from './handlerRun.js';

/**
 * Where a component stands with one set of `deps`.
 *
 * - `waiting`: its effect has not run, or it is hidden. A call starts a run even so, since a child's
 *   effects come before its parent's.
 * - `mounted`: its effect has run.
 * - `hiding`: its effect has been cleaned up, perhaps only as StrictMode's rehearsal.
 * - `leaving`: it has been unmounted or given other `deps`, and its effects await their cleanups.
 * - `left`: those cleanups have begun.
 *
 * In `hiding` and `left` the run is dropped, but only in a microtask: a later cleanup may flush it.
 */
type Phase = 'waiting' | 'mounted' | 'hiding' | 'leaving' | 'left';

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
    run.launch();
    return run;
  };
  const dropSoon = (next: 'hiding' | 'left'): void => {
    phase = next;
    queueMicrotask(() => {
      if (phase !== next) return;
      if (phase === 'hiding') phase = 'waiting';
      const run = current;
      current = undefined;
      run?.drop();
    });
  };

  const life: HandlerLife = {
    observer,
    send: (value) => {
      if (phase === 'leaving' || phase === 'left') return;
      // It may be the call of a child that is shown again, which the drop must not take along.
      if (phase === 'hiding') phase = 'waiting';
      open().send(value);
    },
    mount: () => {
      phase = 'mounted';
      open();
      return () => dropSoon(phase === 'mounted' ? 'hiding' : 'left');
    },
    retire: () => {
      current?.mute();
      if (phase === 'mounted') phase = 'leaving';
      else dropSoon('left');
    },
  };
  return life;
};
