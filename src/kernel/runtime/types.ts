import type { Fail } from './attempt.js';
import type { Scope } from './scope.js';

/** The name of an event. */
export type Name = string | symbol;

/**
 * Attaches to a source, for as long as `scope` is open: whatever releases it goes there. Neither
 * this nor the listeners may throw.
 */
export type Connect<T> = (
  next: (value: T) => void,
  fail: Fail,
  end: () => void,
  scope: Scope,
) => void;

/** One listener of a pipeline. */
export interface Listener {
  /** Taken away to silence the listener, even for an event that is already on its way. */
  observer?: Observer<unknown>;
  /** The `this` of its methods, if that is not the observer. */
  receiver?: unknown;
  /** The name that it was added under, if it was. */
  eventName?: Name;
}

/**
 * Something that `pipe` can listen to: values of `T` under the name `N`, failures under `E`.
 * Make one with `fromEvent`, `from` or `create`; what it holds is private.
 */
export interface Source<T, N extends Name = Name, E extends Name = Name> {
  readonly '@@preactor': {
    readonly connect: Connect<T>;
    /** These are `'data'` and `'error'` unless they are given. */
    readonly valueName?: N;
    readonly errorName?: E;
    /** Set by `create`, whose failures are all sent on purpose, so that none may be dropped. */
    readonly isProducer?: boolean;
    /** Hears of each listener that joins a pipeline of this source while it runs. */
    readonly onLateListener?: (listener: Listener) => void;
  };
}

/** The listeners for a pipeline's values, its failures and its end. */
export interface Observer<T> {
  next?: (value: T) => void;
  error?: (error: unknown) => void;
  complete?: () => void;
}

/** A chain that starts a run of its own for each listener. */
export interface Flow<T, N extends Name = Name, E extends Name = Name> extends Source<T, N, E> {
  /** Starts a run, for its values, or for values, failures and the end. Returns the way to stop. */
  subscribe(observer?: ((value: T) => void) | Observer<T>): () => void;
}

/** A pipeline of `preactor/mini`: one run, which all its listeners share. */
export interface Shared<T, N extends Name = Name, E extends Name = Name> extends Source<T, N, E> {
  /** Listens to the values, or to values, failures and the end. Returns the way to stop. */
  subscribe(observer?: ((value: T) => void) | Observer<T>): () => void;
  /** Exists in the types alone, to tell it from a flow. */
  readonly '@@preactor/shared': true;
}

/**
 * A pipeline: a small typed emitter, and a source itself. Values of `T` come under the name `N`,
 * failures under `E`.
 */
export interface Preactor<T, N extends Name = Name, E extends Name = Name> extends Source<T, N, E> {
  // The usual error names come first, so that they mean failures in a plain `Preactor<T>` too.
  /** Adds a listener. The first one attaches the source. */
  on(name: E & ('error' | 'rejected'), listener: (error: unknown) => void): this;
  on(name: N, listener: (value: T) => void): this;
  on(name: E, listener: (error: unknown) => void): this;
  /** Adds a listener for one event. */
  once(name: E & ('error' | 'rejected'), listener: (error: unknown) => void): this;
  once(name: N, listener: (value: T) => void): this;
  once(name: E, listener: (error: unknown) => void): this;
  /** Removes a listener. The last one releases the source. */
  off(name: N | E, listener: (value: never) => void): this;
  /** The same as `off`. */
  removeListener(name: N | E, listener: (value: never) => void): this;
  /** Listens to the values, or to values, failures and the end. Returns the way to stop. */
  subscribe(observer?: ((value: T) => void) | Observer<T>): () => void;
  /** Removes every listener. */
  dispose(): void;
}
