import { attach } from '../helpers/attach.js';
import { attempt } from '../helpers/attempt.js';
import { needFunction } from '../protocol/check.js';
import { stepwise } from '../protocol/stepwise.js';
import { pipe } from '../runtime/pipe.js';
import { report } from '../runtime/report.js';
import { needSource } from '../runtime/source.js';
import type { Connect, Source } from '../runtime/types.js';

type Store<T> = {
  /** Calls `listener` with the current value, then with each new one. Returns the way to stop. */
  subscribe: (listener: (value: T) => void) => () => void;
  get: () => T;
};

/**
 * The latest value of a source, as a Svelte store and for React's `useSyncExternalStore`. The
 * source runs while the store has subscribers; the value outlasts them, and the source's end.
 *
 * @example
 * const width = toStore(widths, innerWidth);
 * useSyncExternalStore(width.subscribe, width.get);
 */
export const toStore = <T, Initial = T>(
  source: Source<T>,
  initial: Initial,
): Store<T | Initial> => {
  needSource(source, 'toStore');
  let current: T | Initial = initial;
  const connect: Connect<T> = (next, fail) =>
    // The end is not passed on, since it would remove the subscribers.
    attach(source['@@preactor'][0], next, fail, () => {}, report);
  const changes = pipe(
    { '@@preactor': [connect] },
    stepwise<T>((next) => (acc, value) => next(acc, (current = value))),
  );
  return {
    get: () => current,
    subscribe: (listener) => {
      needFunction(listener, 'toStore');
      // What the source emits as it is attached only decides the first value.
      let attached = false;
      const unsubscribe = changes.subscribe((value) => attached && listener(value));
      attached = true;
      attempt(listener, report, current);
      return unsubscribe;
    },
  };
};

export default toStore;
