import { insist } from '../checks/insist.js';
import { isFunction } from '../checks/isFunction.js';
import { hold } from '../runtime/scope.js';
import { sourceOf } from '../runtime/source.js';
import type { Source } from '../runtime/types.js';

export interface Observable {
  subscribe(observer: object, ...rest: unknown[]): { unsubscribe(): void } | undefined;
  forEach?: unknown;
}

export const observableSource = (observable: Observable, name: string): Source<unknown> =>
  sourceOf((next, fail, complete, scope) => {
    // A native observable is left through a signal, RxJS's through what it returns.
    const controller = new AbortController();
    const error = (failure: unknown): void => {
      fail(failure);
      complete();
    };
    const observer = { next, error, complete };
    // Anything with a bare `subscribe` may be a store, which keeps what it is given and calls it.
    // So that gets functions, which serve as the observer and the options too.
    const subscription =
      (observable.forEach ?? observable[(Symbol.observable ?? '@@observable') as never])
        ? observable.subscribe(observer, controller)
        : observable.subscribe(
            Object.assign((value: unknown) => next(value), observer),
            Object.assign(error, { signal: controller.signal }),
            complete,
          );
    // Only a store returns a function.
    if (isFunction(subscription)) subscription();
    insist(!isFunction(subscription), name, 'fromStore for a store');
    hold(scope, () => {
      controller.abort();
      subscription?.unsubscribe();
    });
  });
