import { calling } from '../kernel/aids/runs.js';
import { consume } from '../kernel/runtime/consume.js';
import { tell } from '../kernel/runtime/tell.js';
import { isFunction } from '../kernel/checks/isFunction.js';
import { need, needObserver, needSource } from '../kernel/checks/checks.js';
import type { Observer, Source } from '../kernel/runtime/types.js';

declare global {
  interface SymbolConstructor {
    /** Declared as RxJS declares it. It exists only where something has polyfilled it. */
    readonly observable: symbol;
  }
}

type Subscribable<T> = {
  subscribe(
    observer?: ((value: T) => void) | Observer<T> | null,
    error?: ((error: unknown) => void) | null,
    complete?: (() => void) | null,
  ): { unsubscribe(): void };
};

type Observable<T> = Subscribable<T> & { [Symbol.observable]: () => Subscribable<T> };

/**
 * Hands a source to RxJS, whose `from` takes the result. As observables do, it stops at the first
 * failure.
 *
 * @example
 * rxjs.from(toObservable(of(1, 2))).subscribe(console.log); // logs 1, 2
 */
export const toObservable = <T>(source: Source<T>): Observable<T> => {
  needSource(source, 'toObservable');
  const subscribe: Observable<T>['subscribe'] = (given, error, complete) => {
    const observer = (
      given && !isFunction(given) ? given : { next: given, error, complete }
    ) as Observer<T>;
    need(typeof observer === 'object', 'subscribe', 'a function');
    needObserver(observer);
    calling('toObservable');
    const to = (method: keyof Observer<T>) => (value?: unknown) => tell(observer, method, value);
    return { unsubscribe: consume(source, [], to('next'), to('error'), to('complete')) };
  };
  // RxJS picks its key when it loads, which may be before or after a polyfill.
  const observable = {
    subscribe,
    '@@observable': () => observable,
    [Symbol.observable ?? '@@observable']: () => observable,
  } as unknown as Observable<T>;
  return observable;
};

export default toObservable;
