import { needFunction, needSource } from '../checks/shapes.js';
import { stepwise } from '../protocol/stepwise.js';
import { attach } from '../runtime/attach.js';
import { attempt, type Fail } from '../runtime/attempt.js';
import { pipe } from '../runtime/pipe.js';
import { report } from '../runtime/report.js';
import { createScope, hold, shut } from '../runtime/scope.js';
import { sourceOf } from '../runtime/source.js';
import type { Source } from '../runtime/types.js';
import type { ReadableStore } from '../state/types.js';

/**
 * The latest value of a source, as a Svelte store and for React. The source runs while the store
 * has subscribers; the value outlasts them, and the source's end. It is a source too, which starts
 * with its current value.
 *
 * @example
 * const width = toStore(widths, 0);
 * width.subscribe(show);
 */
export const toStore = <T, Initial = T>(
  source: Source<T>,
  initial: Initial,
): ReadableStore<T | Initial> => {
  needSource(source, 'toStore');
  let current: T | Initial = initial;
  const endless = sourceOf<T>((next, fail, _end, whole) => {
    const part = createScope(report);
    hold(whole, () => shut(part));
    // The end is not passed on, since it would remove the subscribers.
    attach(source, part, next, fail);
  });
  const changes = pipe(
    endless,
    stepwise<T>((next) => (acc, value) => next(acc, (current = value))),
  );

  const follow = (listener: (value: T | Initial) => void, error?: Fail): (() => void) => {
    // What the source emits as it is attached only decides the first value.
    let attached = false;
    const unsubscribe = changes.subscribe({ next: (value) => attached && listener(value), error });
    attached = true;
    attempt(listener, report, current);
    return unsubscribe;
  };

  return {
    '@@preactor': {
      connect: (next, fail, _end, scope) => hold(scope, follow(next, fail)),
      initialValue: initial,
    },
    get: () => current,
    subscribe: (listener) => {
      needFunction(listener, 'toStore');
      return follow(listener);
    },
  };
};

export default toStore;
