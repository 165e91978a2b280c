import { needUnsigned } from '../protocol/check.js';

export type Timer = ReturnType<typeof setTimeout>;

export const needDuration = (ms: number, name: string): void => {
  needUnsigned(ms, name);
  // Timers fire at once past this.
  if (ms >= 2 ** 31) throw RangeError(name + ' needs ms < 2**31');
};

export const startTimer = (task: () => void, ms: number, unref: unknown): Timer => {
  const timer = setTimeout(task, ms);
  // A browser's timer is a number.
  if (unref) timer.unref?.();
  return timer;
};
