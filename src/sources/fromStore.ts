import { isFunction } from '../checks/isFunction.js';
import { need } from '../checks/shapes.js';
import { hold } from '../runtime/scope.js';
import { sourceOf } from '../runtime/source.js';
import type { Source } from '../runtime/types.js';

type Unsubscribe = (() => void) | { unsubscribe(): void };

/** Redux and zustand: the listener hears only that something may have changed. */
interface StateStore<T> {
  getState(): T;
  subscribe(listener: () => void): Unsubscribe;
}

/** Svelte, nanostores and Preact signals: the listener gets the value, starting at once. */
interface ValueStore<T> {
  subscribe(listener: (value: T) => void): Unsubscribe;
}

interface FromStore {
  <T>(store: StateStore<T>): Source<T, 'data', 'error'>;
  <T>(store: ValueStore<T>): Source<T, 'data', 'error'>;
}

/**
 * A source of a store's current value, once, and then of each change. It never ends. It takes the
 * stores of Svelte, nanostores, Redux and zustand, and Preact signals.
 *
 * @example
 * pipe(fromStore(reduxStore), map((state) => state.user), dedupe()).subscribe(show);
 */
export const fromStore = (<T>(store: ValueStore<T> & Partial<StateStore<T>>) => {
  need(isFunction(store?.subscribe), 'fromStore', 'a store');
  return sourceOf<T>((next, _fail, _end, scope) => {
    // Redux calls its listeners after every action, even one that changes nothing.
    const sent: T[] = [];
    const sendState = (): void => {
      const state = store.getState!();
      if (!sent.length || !Object.is(state, sent[0])) next((sent[0] = state));
    };
    const leave = store.subscribe(store.getState ? sendState : (value: T) => next(value));
    hold(scope, () => (isFunction(leave) ? leave() : leave.unsubscribe()));
    if (store.getState) sendState();
  });
}) as FromStore;

export default fromStore;
