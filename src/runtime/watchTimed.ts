import type { Gate, Hooks, Run } from './gate.js';

/** Tells `see` of each timed operator that the run builds from now on, and of the gate after it. */
export const watchTimed = (run: Run, see: (hooks: Hooks, output: Gate) => void): void => {
  const { guard } = run;
  let front: Gate;
  run.guard = (transformer) => {
    // A timed operator asks for the gate after it, and then for its own.
    if ((transformer as Hooks).onEnd) see(transformer as Hooks, front);
    return (front = guard(transformer));
  };
};
