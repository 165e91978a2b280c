import type { Fail } from '../../kernel/runtime/attempt.js';

/** How long a loop waits for a close that may never end. */
const GRACE_MS = 250;

/** Settles as `closing` does, or else when the grace is over. `late` takes a failure after that. */
export const withinGrace = (closing: Promise<unknown>, late: Fail): Promise<unknown> =>
  new Promise<void>((resolve, reject: Fail) => {
    const timer = setTimeout(() => {
      reject = late;
      resolve();
    }, GRACE_MS);
    void closing
      .then(resolve as () => void, (error) => reject(error))
      .then(() => clearTimeout(timer));
  });
