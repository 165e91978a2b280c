export type Timer = ReturnType<typeof setTimeout>;

export const startTimer = (
  task: () => void,
  ms: number,
  unref?: boolean,
  replaced?: Timer,
): Timer => {
  const timer = setTimeout(task, ms);
  // Only now, since Node tears down a list of timers whenever it is empty, which is slow.
  clearTimeout(replaced);
  // A browser's timer is a number.
  if (unref) timer.unref?.();
  return timer;
};
