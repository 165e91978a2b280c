import { needFunction } from '../checks/shapes.js';
import { createFedPipeline } from '../state/fedPipeline.js';
import type { Store } from '../state/types.js';

/**
 * A value that can be set, as a Svelte store, for React, and as a source. Each listener gets the
 * current value at once, then every `set`. It never ends.
 *
 * @example
 * const count = store(0);
 * count.subscribe(show);
 * count.update((n) => n + 1);
 */
export const store = <T>(initial: T): Store<T> => {
  let current = initial;
  const { pipeline, next } = createFedPipeline({ recall: () => [current] });
  const set = (value: T): void => next((current = value));
  return {
    '@@preactor': { ...pipeline['@@preactor'], initialValue: initial },
    get: () => current,
    set,
    update: (change) => {
      needFunction(change, 'update');
      set(change(current));
    },
    subscribe: pipeline.subscribe,
  };
};

export default store;
