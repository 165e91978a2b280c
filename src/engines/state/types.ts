import type { Scope } from '../../kernel/runtime/scope.js';
import type { Observer, Preactor, Shared, Source } from '../../kernel/runtime/types.js';

/** Leaving takes the observer away, which silences it for the values on their way too. */
export interface Member {
  observer: Observer<never>;
  /** The `joinCount` at its coming. */
  since: number;
}

export type Delivery = [audience: Member[], value: unknown];

/** The listeners of a store. They get one value at a time, and all in one order. */
export interface Broadcast {
  members: Set<Member>;
  /** The members as a list, made at the first value after a change. */
  audience?: Member[];
  /** Whether a value is going through. Those that come meanwhile are `waiting`. */
  isBusy?: boolean;
  waiting?: Delivery[];
  /** It is there while derived stores are listened to, and adds those that a value reaches. */
  widen?: (broadcast: Broadcast, audience: Member[]) => Member[];
}

export type Dispatch = (broadcast: Broadcast, ...delivery: Delivery) => void;

/** What the stores of one copy of the package share. */
export interface Changes {
  /** Raised whenever a store gets a value. While it stands, no derived store can be stale. */
  setCount: number;
  /** Raised whenever a derived store gets its first listener, to keep its place among the others. */
  joinCount: number;
  /** Stands in for `dispatch` until a transaction has told its listeners. */
  holdBack?: Dispatch;
}

/**
 * A `store` or a derived store in the graph of those that are listened to, or under one that is. A
 * `set` walks up this graph, so that a derived store need not listen to each of the stores under it.
 */
export interface Vertex {
  /** The start of the list of edges to those in the graph that have this as an input. */
  above?: Edge;
}

export interface DerivedVertex extends Vertex {
  under: Edge[];
  /** It is there while the store has listeners. */
  member?: Member;
  /** The `setCount` at which a `set` last reached it. */
  reachedAt: number;
}

/** An edge is a link of its input's list, so that it comes and goes in constant time. */
export interface Edge {
  input: DerivedVertex | (Broadcast & Vertex);
  dependent: DerivedVertex;
  before?: Edge;
  after?: Edge;
}

/** A pipeline that is fed by hand. Its three functions work detached. */
export interface Subject<T> extends Preactor<T, 'data', 'error'> {
  next: (value: T) => void;
  /** Sends a failure, which does not end the subject. */
  error: (error: unknown) => void;
  complete: () => void;
}

/** The `Subject` of `preactor/mini`, which has no emitter's methods. */
export interface SharedSubject<T>
  extends Shared<T, 'data', 'error'>, Pick<Subject<T>, 'next' | 'error' | 'complete'> {}

export interface SubjectOptions {
  /** How many of the last values each new listener gets first. By default none. */
  replay?: number;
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

/** What is under a derived store. Its roots are the stores there that are not derived themselves. */
export interface Inputs extends DerivedVertex {
  stores: ReadableStore<unknown>[];
  /** Whether it has a root that the graph cannot link: a `toStore`, or a store of another copy. */
  hasOtherRoots: boolean;
  /** Whether nothing under it can change unless `setCount` does. */
  isCounted: boolean;
}

/** The function of a derived store, and what is known of its calls. */
export interface Calculation {
  stores: ReadableStore<unknown>[];
  formula: (...values: unknown[]) => unknown;
  /** The arguments of the latest call of the function, and what came of it. */
  latest?: [values: unknown[], outcome: Outcome];
  initialOutcome?: Outcome;
}

/** The result of a function of stores. It is worked out when it is asked for, and never pushed. */
export interface Derivation extends Inputs, Calculation {
  /** What came of the function, or the failure of an input, as of the `setCount` in `checkedAt`. */
  outcome?: Outcome;
  checkedAt: number;
  lastVisit?: object;
  listening?: DerivedListeners;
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
  /** The rest are of `derive`. Only its twin and another copy read its `roots`. */
  readonly roots?: ReadableStore<unknown>[];
  readonly settle?: (visit: object) => Outcome;
  /** `subscribe`, for one who reads with `get`, and so hears there of what the function threw. */
  readonly onAnyChange?: (onChange: () => void) => () => void;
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

export type AnyStores = readonly ReadableStore<unknown>[];
type CurrentValues<Stores extends AnyStores> = {
  -readonly [I in keyof Stores]: ReturnType<Stores[I]['get']>;
};

/** The signatures of `derive`. */
export interface Derive {
  <Stores extends AnyStores, T>(
    inputs: readonly [...Stores],
    f: (...values: CurrentValues<Stores>) => T,
  ): ReadableStore<T>;
  <In, T>(input: ReadableStore<In>, f: (value: In) => T): ReadableStore<T>;
}
