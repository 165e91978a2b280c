import type { Step } from '../protocol/types.js';

/**
 * Makes a function that calls `task` with `acc` and its argument: at once if the queue is idle, and
 * otherwise after the tasks that are waiting. The task must not throw.
 */
export type Queue = <T = void>(task: Step<T>, acc?: unknown) => (value: T) => void;

/** The same for a task that may throw, since this knows where its failures go. */
export type Queued = <T = void>(task: (value: T) => unknown) => (value: T) => void;

/** A call that waits for its turn. */
export interface Call {
  acc: unknown;
  task: Step<never>;
  argument: unknown;
}

/** Keeps events one at a time. The calls that come meanwhile are put into `waiting`. */
export const createQueue = (waiting: Call[]): Queue => {
  let busy = false;
  return (task, acc) => (argument) => {
    if (busy === true) {
      waiting.push({ acc, task, argument });
    } else {
      busy = true;
      task(acc, argument);
      // Taking whole batches keeps endless feedback linear in time and flat in memory.
      while (waiting.length) {
        for (const { acc, task, argument } of waiting.splice(0)) task(acc, argument as never);
      }
      busy = false;
    }
  };
};
