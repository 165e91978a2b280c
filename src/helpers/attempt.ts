import type { Fail } from '../runtime/gate.js';

export const attempt = <T = void>(task: (value: T) => unknown, fail: Fail, value?: T): void => {
  try {
    task(value as T);
  } catch (error) {
    fail(error);
  }
};
