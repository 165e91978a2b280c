import { forNewListener, startingFor } from '../kernel/aids/runs.js';
import { namedStore } from '../kernel/aids/stores.js';
import { needFunction, needSource } from '../kernel/checks/checks.js';
import { attach } from '../kernel/runtime/attach.js';
import { attempt, type Fail } from '../kernel/runtime/attempt.js';
import { report } from '../kernel/runtime/report.js';
import { run } from '../kernel/runtime/run.js';
import { createScope, hold, shut, type Scope } from '../kernel/runtime/scope.js';
import { tell } from '../kernel/runtime/tell.js';
import type { Connect, Observer, Source } from '../kernel/runtime/types.js';
import { changes } from '../engines/state/changes.js';
import type { ReadableStore } from '../engines/state/types.js';

/**
 * Keeps the latest value of a source as a store, for Svelte, React or `derive`. The source runs
 * only while the store has listeners. The value outlasts them, and the source's end.
 *
 * @example
 * const phase = toStore(flow(timer(100), map(() => 'ready')), 'loading');
 * phase.subscribe(console.log); // logs 'loading', 'ready'
 */
export const toStore = <T, Initial = T>(
  source: Source<T>,
  initial: Initial,
): ReadableStore<T | Initial> => {
  needSource(source, 'toStore');
  let current: T | Initial = initial;
  const get = (): T | Initial => current;
  const observers = new Set<Observer<T>>();
  let outlet: Scope | undefined;

  const endless: Connect<unknown> = (next, fail, _end, whole) => {
    const part = forNewListener(createScope(report));
    hold(whole, () => shut(part));
    // The end is not passed on, since a later subscriber would then start the source again.
    attach(source, part, next, fail);
  };
  const tellAll = (method: 'next' | 'error', value: unknown): void => {
    const hearing = [...observers].filter((observer) => observer[method]);
    if (!hearing.length) tell({}, method, value);
    for (const observer of hearing) if (observers.has(observer)) tell(observer, method, value);
  };

  const follow = (listener: (value: T | Initial) => void, error?: Fail): (() => void) => {
    const observer: Observer<T> = { error };
    observers.add(observer);
    if (!outlet?.isOpen) {
      outlet = createScope((failure) => tellAll('error', failure));
      run(
        endless,
        [],
        outlet,
        (_, value) => {
          changes.setCount++;
          tellAll('next', (current = value as T));
        },
        () => {},
      );
    }
    // Only now, so that what the source emits as it is attached just decides the first value.
    observer.next = listener;
    attempt(listener, report, current);
    return () => {
      if (observers.delete(observer) && !observers.size) shut(outlet!);
    };
  };

  return namedStore('toStore', {
    '@@preactor': {
      connect: (next, fail, _end, scope) => {
        startingFor(scope);
        return hold(scope, follow(next, fail));
      },
      initialValue: initial,
      parts: () => ({ changes, get }),
    },
    get,
    subscribe: (listener) => {
      needFunction(listener, 'toStore');
      return follow(listener);
    },
  });
};

export default toStore;
