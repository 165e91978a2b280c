import { createQueue, type Fail, type Queued } from '../runtime/queue.js';
import { report } from '../runtime/report.js';

/**
 * A queue whose failures reach whoever set it going, as an emitter's do, once all that waits in it
 * has gone through. Only one can be thrown; any others are reported as uncaught.
 */
export const createThrowingQueue = (): [queued: Queued, fail: Fail] => {
  const errors: unknown[] = [];
  const fail: Fail = (error) => (errors.length ? report(error) : errors.push(error));
  const inTurn = createQueue(fail);
  let depth = 0;
  const queued: Queued = (task) => {
    const enqueue = inTurn(task);
    return (value) => {
      depth++;
      enqueue(value);
      if (!--depth && errors.length) throw errors.pop();
    };
  };
  return [queued, fail];
};
