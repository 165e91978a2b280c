import { isFunction } from '../../kernel/checks/isFunction.js';
import { hold } from '../../kernel/runtime/scope.js';
import { sourceOf } from '../../kernel/runtime/source.js';
import type { Source } from '../../kernel/runtime/types.js';
import { needNoListenerCall } from './checks.js';

export interface Observable {
  subscribe(observer: object, ...rest: unknown[]): { unsubscribe(): void } | undefined;
  forEach?: unknown;
}

/** One parameter is an observer, even if a function would do too: that would be `next` alone. */
const takesObserver = (observable: Observable): unknown =>
  observable.subscribe.length === 1 ||
  (observable.forEach ?? observable[(Symbol.observable ?? '@@observable') as never]);

export const observableSource = (observable: Observable, name: string): Source<unknown> =>
  sourceOf((next, fail, complete, scope) => {
    // A native observable is left through a signal, RxJS's through what it returns.
    const controller = new AbortController();
    const error = (failure: unknown): void => {
      fail(failure);
      complete();
    };
    const observer = { next, error, complete };
    let subscription: ReturnType<Observable['subscribe']>;
    try {
      // Any other may want callbacks, so it gets functions that serve as observer and options too.
      subscription = takesObserver(observable)
        ? observable.subscribe(observer, controller)
        : observable.subscribe(
            Object.assign((value: unknown) => next(value), observer),
            Object.assign(error, { signal: controller.signal }),
            complete,
          );
    } catch (thrown) {
      needNoListenerCall(thrown, name);
      throw thrown;
    }
    // Only a store returns a function.
    if (isFunction(subscription)) {
      subscription();
      throw TypeError(name + ' needs fromStore for a store');
    }
    hold(scope, () => {
      controller.abort();
      subscription?.unsubscribe();
    });
  });
