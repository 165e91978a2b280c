import type { Step } from '../protocol/types.js';

/**
 * Makes a function that calls `step` with `acc` and its argument: at once if the queue is idle, and
 * otherwise after the tasks that are waiting. The step must not throw.
 */
export type Queue = <T = void>(step: Step<T>, acc?: unknown) => (value: T) => void;

/** The same for a task that may throw, since this knows where its failures go. */
export type Queued = <T = void>(task: (value: T) => unknown) => (value: T) => void;

/** A call that waits for its turn. */
export type Call = [acc: unknown, step: Step<never>, value: unknown];

/** Keeps events one at a time. The calls that come meanwhile are put into `waiting`. */
export const createQueue = (waiting: Call[]): Queue => {
  let busy = false;
  return (step, acc) => (value) => {
    if (busy === true) {
      waiting.push([acc, step, value]);
    } else {
      busy = true;
      step(acc, value);
      // Taking whole batches keeps endless feedback linear in time and flat in memory.
      while (waiting.length) {
        for (const [acc, step, value] of waiting.splice(0)) step(acc, value as never);
      }
      busy = false;
    }
  };
};
