import type { Step } from '../protocol/types.js';

/**
 * Makes a function that calls `step` with `acc` and its argument: at once if the queue is idle, and
 * otherwise after the tasks that are waiting. The step must not throw.
 */
export type Queue = <T = void>(step: Step<T>, acc?: unknown) => (value: T) => void;

/** The same for a task that may throw, since this knows where its failures go. */
export type Queued = <T = void>(task: (value: T) => unknown) => (value: T) => void;

/** Keeps events one at a time. `onIdle` is called whenever all that waited has gone through. */
export const createQueue = (onIdle?: () => void): Queue => {
  let busy = false;
  const waiting: (() => unknown)[] = [];
  return (step, acc) => (value) => {
    if (busy === true) {
      // A closure here would cost every event an allocation, not only those that wait.
      waiting.push(step.bind(null, acc, value));
    } else {
      busy = true;
      step(acc, value);
      // Taking whole batches keeps endless feedback linear in time and flat in memory.
      while (waiting.length) for (const task of waiting.splice(0)) task();
      busy = false;
      onIdle?.();
    }
  };
};
