export type Fail = (error: unknown) => void;

/** Calls `task` with `value`, and hands what it throws to `fail`. */
export const attempt = <T = void>(task: (value: T) => unknown, fail: Fail, value?: T): void => {
  try {
    task(value as T);
  } catch (error) {
    fail(error);
  }
};
