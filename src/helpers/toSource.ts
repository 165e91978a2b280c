import { isFunction, need } from '../protocol/check.js';
import { isSource } from '../runtime/source.js';
import type { Connect, Source } from '../runtime/types.js';
import { connectIterable } from './connectIterable.js';
import { connectPromise, isThenable } from './connectPromise.js';
import { producing } from './producing.js';

/** An RxJS observable, or a native one. */
export interface Subscribable<T> {
  subscribe(observer: {
    next: (value: T) => void;
    error: (error: unknown) => void;
    complete: () => void;
  }): unknown;
}

/** A web stream, which not every browser can iterate. */
export interface Readable<T> {
  getReader(): { read(): Promise<{ done: false; value: T } | { done: true }> };
}

/** Anything that `from` takes. */
export type Input<T> =
  Source<T> | PromiseLike<T> | Subscribable<T> | Readable<T> | AsyncIterable<T> | Iterable<T>;

/** The type of the values of an `Input`. */
export type ValueOf<I> =
  I extends Source<infer T>
    ? T
    : I extends PromiseLike<infer T>
      ? T
      : // RxJS overloads `subscribe` in a way that hides the type; `forEach` shows it.
        I extends { subscribe: unknown; forEach(next: (value: infer T) => void, _: never): unknown }
        ? T
        : I extends Subscribable<infer T>
          ? T
          : I extends AsyncIterable<infer T>
            ? T
            : I extends Readable<infer T>
              ? T
              : I extends Iterable<infer T>
                ? T
                : never;

interface Observable {
  subscribe(observer: object, options: object): { unsubscribe(): void } | undefined;
}

const connectObservable =
  (observable: Observable): Connect<unknown> =>
  (next, fail, complete) => {
    // A native observable is left through a signal, RxJS's through what it returns.
    const controller = new AbortController();
    const subscription = observable.subscribe(
      {
        next,
        error: (error: unknown) => {
          fail(error);
          complete();
        },
        complete,
      },
      controller,
    );
    return () => {
      controller.abort();
      subscription?.unsubscribe();
    };
  };

/** What `from` does, on behalf of the function called `name`. */
export const toSource = (input: unknown, name: string): Source<unknown> => {
  if (isSource(input)) return input;
  if (isThenable(input)) return { '@@preactor': [connectPromise(input), 'resolved', 'rejected'] };
  const faces = Object(input);
  if (isFunction(faces.subscribe)) return producing(connectObservable(faces));
  need(
    faces.getReader ?? faces[Symbol.asyncIterator] ?? faces[Symbol.iterator],
    name,
    'a source, promise, iterable or observable',
  );
  return producing(connectIterable(faces));
};
