import { attempt } from '../helpers/attempt.js';
import type { Fail, Queued } from '../runtime/gate.js';
import { report } from '../runtime/report.js';

/**
 * Keeps a facade's events one at a time. Unlike a pipeline's queue, it throws a failure at whoever
 * set it going, as an emitter does, once all that waits has gone through. Only one can be thrown;
 * any others are reported as uncaught.
 */
export const createThrowingQueue = (): [queued: Queued, fail: Fail] => {
  let busy: boolean | undefined;
  const waiting: (() => unknown)[] = [];
  const errors: unknown[] = [];
  const fail: Fail = (error) => (errors.length ? report(error) : errors.push(error));
  const queued: Queued = (task) => (value) => {
    if (busy) {
      waiting.push(task.bind(task, value));
    } else {
      busy = true;
      attempt(task, fail, value);
      while (waiting.length) waiting.splice(0).map((task) => attempt(task, fail));
      busy = false;
      if (errors.length) throw errors.pop();
    }
  };
  return [queued, fail];
};
