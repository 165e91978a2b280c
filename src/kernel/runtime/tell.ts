import { report } from './report.js';
import type { Observer } from './types.js';

/** What `subscribe` takes. */
export type Listening<T> = ((value: T) => void) | Observer<T>;

export const toObserver = <T>(given: Listening<T>): Observer<T> =>
  typeof given === 'function' ? { next: given } : given;

/** Calls one method of a lone observer. What it throws is reported, as is a failure it does not take. */
export const tell = <T>(
  observer: Observer<T>,
  method: keyof Observer<T>,
  value?: unknown,
): void => {
  try {
    if (observer[method]) observer[method](value as T);
    else if (method === 'error') throw value;
  } catch (error) {
    report(error);
  }
};
