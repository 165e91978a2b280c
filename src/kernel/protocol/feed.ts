import { needResult } from '../checks/checks.js';
import { isReduced } from './reduced.js';
import type { Step } from './types.js';

/** Steps through `values` until they end or `next` stops, and passes that stop on. */
export const feed = <T>(
  next: Step<T>,
  acc: unknown,
  values: Iterable<T>,
  name: string,
): unknown => {
  needResult(values?.[Symbol.iterator], name, 'an iterable');
  for (const value of values) {
    acc = next(acc, value);
    if (isReduced(acc)) break;
  }
  return acc;
};
