import { namedSource } from '../aids/naming.js';
import { warnOfCleanup } from '../aids/results.js';
import { isFunction } from '../checks/isFunction.js';
import { needFunction } from '../checks/shapes.js';
import { hold } from '../runtime/scope.js';
import { sourceOf } from '../runtime/source.js';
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
  const source = sourceOf<T>((next, error, complete, scope) => {
    const cleanup = producer({ next, error, complete });
    warnOfCleanup(producer, cleanup);
    if (isFunction(cleanup)) hold(scope, () => cleanup());
  });
  return namedSource('create', { '@@preactor': { ...source['@@preactor'], isProducer: true } });
};

export default create;
