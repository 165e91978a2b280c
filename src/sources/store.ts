import { needFunction, needObserver } from '../checks/shapes.js';
import { hold } from '../runtime/scope.js';
import { toObserver } from '../runtime/tell.js';
import { createBroadcast } from '../state/broadcast.js';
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
  const { send, enter } = createBroadcast<T>();
  const set = (value: T): void => send((current = value));
  const subscribe: Store<T>['subscribe'] = (listener) => {
    needObserver(listener);
    return enter(toObserver(listener), current);
  };
  return {
    '@@preactor': {
      connect: (next, _fail, _end, scope) => hold(scope, subscribe(next)),
      initialValue: initial,
    },
    get: () => current,
    set,
    update: (change) => {
      needFunction(change, 'update');
      set(change(current));
    },
    subscribe,
  };
};

export default store;
