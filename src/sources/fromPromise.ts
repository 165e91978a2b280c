import { namedSource } from '../kernel/aids/naming.js';
import { isThenable, promiseSource } from '../engines/inputs/promiseSource.js';
import { need } from '../kernel/checks/checks.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Makes a source of a promise: one value or one failure, and then the end. For `on`, they are named
 * `'resolved'` and `'rejected'`. It is smaller than `from`.
 *
 * @example
 * flow(fromPromise(Promise.resolve(1))).subscribe(console.log); // logs 1
 */
export const fromPromise = <T>(thenable: PromiseLike<T>): Source<T, 'resolved', 'rejected'> => {
  need(isThenable(thenable), 'fromPromise', 'a promise');
  return namedSource('fromPromise', promiseSource(thenable));
};

export default fromPromise;
