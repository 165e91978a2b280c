export const callAll = (tasks: Iterable<() => void>): void => {
  for (const task of tasks) task();
};
