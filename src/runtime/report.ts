/** Reports an error as uncaught, without disturbing the event that is going through. */
export const report = (error: unknown): void =>
  queueMicrotask(() => {
    throw error;
  });

/** As a queued task, hands an error to the pipeline's error listeners. */
export const raise = (error: unknown): never => {
  throw error;
};
