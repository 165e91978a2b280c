import type { Source } from '../../kernel/runtime/types.js';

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

/** What the function of `defer`, `retry` and `repeat` gives in `preactor/mini`. */
export type PlainInput<T> = Source<T> | PromiseLike<T>;

/** What the callback of `switchMap` and its kin gives in `preactor/mini`. */
export type PlainWork<T> = PlainInput<T> | readonly T[];

/** In TypeScript 5.4 a web stream's `read` adds `undefined` to its type, and `pipeTo` does not. */
type ChunkOf<Stream, Read> = Stream extends { pipeTo(destination: infer Destination): unknown }
  ? Destination extends { getWriter(): { write(chunk?: infer T): unknown } }
    ? T
    : Read
  : Read;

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
              ? ChunkOf<I, T>
              : I extends Iterable<infer T>
                ? T
                : never;

/** The types of the values of several inputs, as a tuple. */
export type ValuesOf<Inputs> = { [I in keyof Inputs]: ValueOf<Inputs[I]> };

/** The platform's `AbortSignal` where its types are loaded, so that `fetch` takes it. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Platform } }
  ? Platform
  : {
      readonly aborted: boolean;
      addEventListener(name: 'abort', listener: () => void): void;
      removeEventListener(name: 'abort', listener: () => void): void;
    };
