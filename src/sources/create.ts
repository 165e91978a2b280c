import { producing } from '../helpers/producing.js';
import { isFunction, needFunction } from '../protocol/check.js';
import type { Source } from '../runtime/types.js';

interface Emitter<T> {
  next: (value: T) => void;
  error: (error: unknown) => void;
  complete: () => void;
}

/**
 * A source from a function, which is called for each run and returns its cleanup. `error` does not
 * end the source; a producer that throws fails, then ends.
 *
 * @example
 * const sizes = create<ResizeObserverEntry[]>(({ next }) => {
 *   const observer = new ResizeObserver(next);
 *   observer.observe(element);
 *   return () => observer.disconnect();
 * });
 */
export const create = <T>(
  producer: (emitter: Emitter<T>) => (() => unknown) | void,
): Source<T, 'data', 'error'> => {
  needFunction(producer, 'create');
  return producing((next, error, complete) => {
    const cleanup = producer({ next, error, complete });
    return () => isFunction(cleanup) && cleanup();
  });
};

export default create;
