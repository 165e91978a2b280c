import { namedStore } from '../kernel/aids/stores.js';
import { needFunction, needObserver } from '../kernel/checks/checks.js';
import { toObserver } from '../kernel/runtime/tell.js';
import { enter, send } from '../engines/state/broadcast.js';
import { changes } from '../engines/state/changes.js';
import type { Broadcast, Store } from '../engines/state/types.js';

/**
 * Holds a value that you can set, and that others can follow: in Svelte, in React, or as a source.
 * Each listener gets the current value at once, and then every `set`. It never ends.
 *
 * @rxjs `BehaviorSubject`, but one that never fails or ends
 * @example
 * const count = store(0);
 * count.subscribe(console.log); // logs 0
 * count.update((n) => n + 1); // logs 1
 */
export const store = <T>(initial: T): Store<T> => {
  let current = initial;
  const broadcast: Broadcast = { members: new Set() };
  const get = (): T => current;
  const set = (value: T): void => {
    changes.setCount++;
    send(broadcast, (current = value));
  };
  const subscribe: Store<T>['subscribe'] = (listener) => {
    needObserver(listener);
    return enter(broadcast, toObserver(listener), current);
  };
  return namedStore('store', {
    '@@preactor': {
      // Not `hold`, which would bring all of a scope's machinery into a program with no pipeline.
      connect: (next, _fail, _end, scope) => {
        const leave = subscribe(next);
        if (scope.isOpen) scope.releases.push(leave);
        else leave();
      },
      initialValue: initial,
      parts: () => ({ changes, get, broadcast }),
    },
    get,
    set,
    update: (change) => {
      needFunction(change, 'update');
      set(change(current));
    },
    subscribe,
  });
};

export default store;
