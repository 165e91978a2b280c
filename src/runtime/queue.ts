export type Fail = (error: unknown) => void;

/** Wraps a task so that a call of it waits until the tasks before it have finished. */
export type Queued = <T = void>(task: (value: T) => unknown) => (value: T) => void;

export const attempt = <T = void>(task: (value: T) => unknown, fail: Fail, value?: T): void => {
  try {
    task(value as T);
  } catch (error) {
    fail(error);
  }
};

/** Makes the queue that keeps events one at a time. What a task throws goes to `fail`. */
export const createQueue = (fail: Fail): Queued => {
  let busy: boolean | undefined;
  const waiting: (() => unknown)[] = [];
  return (task) => (value) => {
    if (busy) {
      // A closure here would cost every event an allocation, not only those that wait.
      waiting.push(task.bind(task, value));
    } else {
      busy = true;
      attempt(task, fail, value);
      // Taking whole batches keeps endless feedback linear in time and flat in memory.
      while (waiting.length) waiting.splice(0).map((task) => attempt(task, fail));
      busy = false;
    }
  };
};
