import { namedSource } from '../kernel/aids/naming.js';
import { warnOfCleanup } from '../kernel/aids/results.js';
import { isFunction } from '../kernel/checks/isFunction.js';
import { needFunction } from '../kernel/checks/checks.js';
import { hold } from '../kernel/runtime/scope.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Source } from '../kernel/runtime/types.js';

type Emitter<T> = {
  next: (value: T) => void;
  error: (error: unknown) => void;
  complete: () => void;
};

/**
 * Makes a source of any API that calls you back. `producer` is called for each run, and returns the
 * function that cleans up. `error` does not end the source: call `complete` for that.
 *
 * @rxjs `Observable`, as a constructor
 * @example
 * const ticks = create<string>(({ next }) => {
 *   const id = setInterval(() => next('tick'), 1000);
 *   return () => clearInterval(id);
 * });
 * flow(ticks, take(2)).subscribe(console.log); // logs 'tick', 'tick'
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
