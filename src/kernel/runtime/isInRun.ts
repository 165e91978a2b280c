import type { Extras, Transformer } from '../protocol/types.js';

/** Whether `next` is part of a pipeline's run, rather than of a chain over a collection. */
export const isInRun = (next: Transformer<unknown>): boolean => {
  try {
    return !!(next['@@transducer/init']() as Extras).ownRun;
  } catch {
    // Other libraries wrap a reducer function with an `init` that throws.
    return false;
  }
};
