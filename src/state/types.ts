import type { Preactor, Source } from '../runtime/types.js';

/** A pipeline that is fed by hand. Its three functions work detached. */
export interface Subject<T> extends Preactor<T, 'data', 'error'> {
  next: (value: T) => void;
  /** Sends a failure, which does not end the subject. */
  error: (error: unknown) => void;
  complete: () => void;
}

/** What came of the function of a `derive`: its result, or what it threw. */
export interface Outcome {
  value: unknown;
  isFailure?: boolean;
  /** Set once a failure has been taken by a listener, or reported. */
  isHeard?: boolean;
}

/** What a store adds to a source, in private. Only `derive` has the optional members. */
interface Stored<T> {
  readonly initialValue: T;
  readonly roots?: ReadableStore<unknown>[];
  readonly settle?: (visit: object) => Outcome;
  /** `subscribe`, for one who reads with `get`, and so hears there of what the function threw. */
  readonly watch?: (onChange: () => void) => () => void;
}

/** A value that changes: a Svelte store, and a source that starts with the current value. */
export interface ReadableStore<T> {
  readonly '@@preactor': Source<T, 'data', 'error'>['@@preactor'] & Stored<T>;
  get: () => T;
  /** Calls `listener` with the current value, then with each new one. Returns the way to stop. */
  subscribe: (listener: (value: T) => void) => () => void;
}

/** A store that can be written to. Its functions work detached. */
export interface Store<T> extends ReadableStore<T> {
  set: (value: T) => void;
  update: (change: (value: T) => T) => void;
}
