import type { Scope } from '../runtime/scope.js';
import type { Preactor, Source } from '../runtime/types.js';
import type { Broadcast } from './broadcast.js';
import type { Changes } from './changes.js';
import type { Derivation } from './derivation.js';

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

/** The listeners of a derived store. It sends a root's failure, or else only the news of a change. */
export interface DerivedListeners extends Broadcast {
  /** Holds the roots that the graph cannot link. */
  attachment?: Scope;
}

/** What `derive` needs of a store of its own copy of the package, which it tells by `changes`. */
export interface Parts {
  changes: Changes;
  /** Of `store` and `toStore`. */
  get?: () => unknown;
  /** Of `store`. */
  broadcast?: Broadcast;
  derivation?: Derivation;
}

/** What a store adds to a source, in private. An earlier copy of the package has only some. */
interface Stored<T> {
  readonly initialValue: T;
  /** A function, to keep them from whatever freezes, proxies or serialises a state that has a store. */
  readonly parts?: () => Parts;
  /** The rest are of `derive`. Only another copy reads its `roots`. */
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
