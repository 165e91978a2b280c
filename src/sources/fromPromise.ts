import { namedSource } from '../aids/naming.js';
import { isThenable, promiseSource } from '../inputs/promiseSource.js';
import { need } from '../checks/shapes.js';
import type { Source } from '../runtime/types.js';

/**
 * A source of one value, named `'resolved'`, or one failure, named `'rejected'`; then it ends.
 *
 * @example
 * pipe(fromPromise(fetch(url)), map((response) => response.ok)).on('resolved', show);
 */
export const fromPromise = <T>(thenable: PromiseLike<T>): Source<T, 'resolved', 'rejected'> => {
  need(isThenable(thenable), 'fromPromise', 'a promise');
  return namedSource('fromPromise', promiseSource(thenable));
};

export default fromPromise;
