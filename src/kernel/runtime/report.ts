/** Reports an error as uncaught, without disturbing the event that is going through. */
export const report = (error: unknown): void =>
  queueMicrotask(() => {
    throw error;
  });
