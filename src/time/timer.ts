export type Timer = ReturnType<typeof setTimeout>;

export const startTimer = (task: () => void, ms: number, unref?: boolean): Timer => {
  const timer = setTimeout(task, ms);
  // A browser's timer is a number.
  if (unref) timer.unref?.();
  return timer;
};
