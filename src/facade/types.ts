import type { Moment } from '../engines/time/moment.js';
import type {
  ArgsOf,
  First,
  NameOf,
  Subject,
  SubjectGiven,
} from '../engines/events/subjectTypes.js';
import type { ArrayReducer, LatestReducer } from '../kernel/protocol/reducerTypes.js';
import type { Reducer } from '../kernel/protocol/types.js';
import type { Name, Observer, Source } from '../kernel/runtime/types.js';

type AnyListener = (...args: never[]) => void;

/** The signatures of `on` and its kin, as a method so that a plain `Fluent` accepts any names. */
type Listen<Args extends unknown[], N, E, Self> = {
  on(name: E & ('error' | 'rejected'), listener: (error: unknown) => void): Self;
  on(name: N, listener: (...args: Args) => void): Self;
  on(name: E, listener: (error: unknown) => void): Self;
  on(
    name: 'newListener' | 'removeListener',
    listener: (name: Name, listener: AnyListener) => void,
  ): Self;
}['on'];

type ArgsReducer<In, Out> = ((accu: Out | undefined, args: In) => Out) | Reducer<In, Out>;

/** The signatures of `debounce` and its kin. The reducer may stand in the place of `unref`. */
interface Batching<Args extends unknown[], N extends Name, E extends Name, Self> {
  (ms: number, reducer: ArrayReducer): Fluent<Args[], N, E>;
  (ms: number, unref: boolean | undefined, reducer: ArrayReducer): Fluent<Args[], N, E>;
  (ms: number, unref?: boolean, reducer?: ArgsReducer<Args, Args> | LatestReducer): Self;
  (ms: number, reducer: ArgsReducer<Args, Args> | LatestReducer): Self;
  <Out extends unknown[]>(ms: number, reducer: ArgsReducer<Args, Out>): Fluent<Out, N, E>;
  <Out extends unknown[]>(
    ms: number,
    unref: boolean | undefined,
    reducer: ArgsReducer<Args, Out>,
  ): Fluent<Out, N, E>;
}

/** The same for `accumulate`, under the names that its hover shows. */
interface Counting<Args extends unknown[], N extends Name, E extends Name, Self> {
  (n: number, reducer: ArrayReducer): Fluent<Args[], N, E>;
  (n: number, repeat: boolean | undefined, reducer: ArrayReducer): Fluent<Args[], N, E>;
  (n: number, repeat?: boolean, reducer?: ArgsReducer<Args, Args> | LatestReducer): Self;
  (n: number, reducer: ArgsReducer<Args, Args> | LatestReducer): Self;
  <Out extends unknown[]>(n: number, reducer: ArgsReducer<Args, Out>): Fluent<Out, N, E>;
  <Out extends unknown[]>(
    n: number,
    repeat: boolean | undefined,
    reducer: ArgsReducer<Args, Out>,
  ): Fluent<Out, N, E>;
}

/**
 * An instance of the facade: an emitter of events named `N` with the arguments `Args`, and of
 * failures named `E`. Each chain method adds the operator of its name, and returns the instance.
 */
export interface Fluent<
  Args extends unknown[] = unknown[],
  N extends Name = Name,
  E extends Name = Name,
> extends Source<First<Args>, N, E> {
  accumulate: Counting<Args, N, E, this>;
  accumulateInterval: Batching<Args, N, E, this>;
  debounce: Batching<Args, N, E, this>;
  delay(ms: number, unref?: boolean): this;
  /** Without `predicate`, drops an event whose whole argument list has been seen before. */
  distinct(predicate?: (history: readonly Args[], args: Args) => unknown): this;
  filter(predicate: (...args: Args) => unknown): this;
  limit(n: number): this;
  mask(schedule: readonly unknown[], recycle?: boolean): this;
  notWithin(start: Moment, end: Moment): this;
  onlyWithin(start: Moment, end: Moment): this;
  notWhitin(start: Moment, end: Moment): this;
  onlyWhitin(start: Moment, end: Moment): this;

  /** Drops everything waiting in `debounce` and `delay`. Later events pass as before. */
  clearOwnTimeout(): this;
  /** Silences the `accumulateInterval` stages added so far, for good. */
  clearOwnInterval(): this;
  /** Entry `i` sends an event through the chain as it stood after `i` methods. */
  readonly transducers: readonly ((...args: unknown[]) => void)[];
  /** Puts the chain as it stood at entry `index` of `transducers` into effect, with its state. */
  reset(index: number): this;
  /** Lets go of the subject, every timer and every listener. */
  dispose(): this;
  /** Listens to each event's first argument, and to failures. A facade never completes. */
  subscribe(observer: ((value: First<Args>) => void) | Observer<First<Args>>): () => void;

  on: Listen<Args, N, E, this>;
  once: Listen<Args, N, E, this>;
  addListener: Listen<Args, N, E, this>;
  prependListener: Listen<Args, N, E, this>;
  prependOnceListener: Listen<Args, N, E, this>;
  off(name: Name, listener: AnyListener): this;
  removeListener(name: Name, listener: AnyListener): this;
  removeAllListeners(name?: Name): this;
  emit(name: Name, ...args: unknown[]): boolean;
  listeners(name: Name): ((...args: unknown[]) => void)[];
  rawListeners(name: Name): ((...args: unknown[]) => void)[];
  listenerCount(name: Name, listener?: AnyListener): number;
  eventNames(): Name[];
  setMaxListeners(n: number): this;
  getMaxListeners(): number;
}

/** The facade, with or without `new`. Give `Args` where the subject does not type its events. */
export interface FluentConstructor {
  <Args extends unknown[] = never>(
    subject: SubjectGiven<Args>,
    eventName: Name,
    errorName?: Name,
  ): Fluent<Args>;
  <T, N extends Name = 'resolved', E extends Name = 'rejected'>(
    promise: PromiseLike<T>,
    eventName?: N,
    errorName?: E,
  ): Fluent<[T], N, E>;
  <S extends Subject, N extends NameOf<S>, E extends Name = 'error'>(
    subject: S,
    eventName: N,
    errorName?: E,
  ): Fluent<ArgsOf<S, N>, N, Exclude<E, N>>;

  // These two need two type arguments, which leaves the last as the only one that `extends` sees.
  new <S extends Subject, N extends NameOf<S>, E extends Name = 'error'>(
    subject: S,
    eventName: N,
    errorName?: E,
  ): Fluent<ArgsOf<S, N>, N, Exclude<E, N>>;
  new <
    P extends PromiseLike<unknown>,
    T extends Awaited<P>,
    N extends Name = 'resolved',
    E extends Name = 'rejected',
  >(
    promise: P,
    eventName?: N,
    errorName?: E,
  ): Fluent<[T], N, E>;
  new <
    Args extends unknown[] = unknown[],
    S extends Subject | PromiseLike<unknown> = Subject | PromiseLike<unknown>,
  >(
    subject: S,
    ...names: S extends PromiseLike<unknown>
      ? [eventName?: Name, errorName?: Name]
      : [eventName: NameOf<S>, errorName?: Name]
  ): Fluent<Args>;
}
