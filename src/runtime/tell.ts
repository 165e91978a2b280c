import { attempt } from './attempt.js';
import { report } from './report.js';
import type { Observer } from './types.js';

/** Calls one method of a lone observer. What it throws is reported, as is a failure it does not take. */
export const tell = <T>(
  given: ((value: T) => void) | Observer<T>,
  method: keyof Observer<T>,
  value?: unknown,
): void => {
  const observer = typeof given === 'function' ? { next: given } : given;
  if (observer[method]) attempt(() => observer[method]!(value as T), report);
  else if (method === 'error') report(value);
};
