import { namedSource } from '../kernel/aids/naming.js';
import { within } from '../kernel/aids/runs.js';
import { isFunction } from '../kernel/checks/isFunction.js';
import { need } from '../kernel/checks/checks.js';
import { attempt } from '../kernel/runtime/attempt.js';
import { hold } from '../kernel/runtime/scope.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Source } from '../kernel/runtime/types.js';

type Unsubscribe = (() => void) | { unsubscribe(): void };

/** Redux and zustand: the listener hears only that something may have changed. */
type StateStore<T> = {
  getState(): T;
  subscribe(listener: () => void): Unsubscribe;
};

/** Svelte, nanostores and Preact signals: the listener gets the value, starting at once. */
type ValueStore<T> = {
  subscribe(listener: (value: T) => void): Unsubscribe;
};

/** XState, TanStack Query and others: the listener is not called as it subscribes. */
type QuietStore = {
  subscribe(listener: () => void): Unsubscribe;
};

interface FromStore {
  <S extends QuietStore, T>(store: S, read: (store: S) => T): Source<T, 'data', 'error'>;
  <T>(store: StateStore<T>): Source<T, 'data', 'error'>;
  <T>(store: ValueStore<T>): Source<T, 'data', 'error'>;
}

type AnyStore = ValueStore<unknown> & Partial<StateStore<unknown>>;

/**
 * Makes a source of another library's store: its current value, and then each change. It takes
 * those of Svelte, nanostores, Redux and zustand, and Preact signals. For any other, give it a way
 * to `read` the value. It never ends.
 *
 * @example
 * const redux = { getState: () => 1, subscribe: (_listener: () => void) => () => {} };
 * flow(fromStore(redux)).subscribe(console.log); // logs 1
 */
export const fromStore = ((
  store: AnyStore,
  given?: (store: AnyStore) => unknown,
  ...rest: unknown[]
) => {
  need(isFunction(store?.subscribe), 'fromStore', 'a store');
  // In `stores.map(fromStore)`, an index and the array follow.
  need(given === undefined || isFunction(given) || rest.length, 'fromStore', 'a function');
  const read = isFunction(given) ? given : store.getState && (() => store.getState!());
  return namedSource(
    'fromStore',
    sourceOf((next, fail, _end, scope) => {
      // Redux calls its listeners after every action, even one that changes nothing.
      const sent: unknown[] = [];
      const sendState = (): void =>
        attempt(() => {
          const state = read!(store);
          if (!sent.length || !Object.is(state, sent[0])) next((sent[0] = state));
        }, fail);
      const leave = store.subscribe(
        within(scope, read ? sendState : (value: unknown) => next(value)),
      );
      hold(scope, () => (isFunction(leave) ? leave() : leave.unsubscribe()));
      if (read) sendState();
    }),
  );
}) as FromStore;

export default fromStore;
