import type { Collecting } from '../engines/batching/types.js';
import type { Passthrough, Slot } from '../kernel/protocol/types.js';
import type { Listening } from '../kernel/runtime/tell.js';
import type { Source } from '../kernel/runtime/types.js';

type Deps = readonly unknown[];

/** What `useHandler` returns. Neither it nor its two functions ever change, and all work detached. */
export type Handler<T> = ((value: T) => void) & {
  /** Ends the run: what is held comes out, and work under way finishes. */
  flush: () => void;
  /** Drops what is held, and aborts the work under way. */
  cancel: () => void;
};

/** The first two let the observer say what an operator that takes any type is given. */
export interface UseHandler<Rest extends unknown[] = [deps?: Deps]> {
  <T>(operator: Passthrough, observer: Listening<T>, ...rest: Rest): Handler<T>;
  <T>(operator: Collecting, observer: Listening<T[]>, ...rest: Rest): Handler<T>;
  <In, Out>(operator: Slot<In, Out>, observer: Listening<Out>, ...rest: Rest): Handler<In>;
}

export type UseSource = <T, Initial = T>(
  make: () => Source<T>,
  initial: Initial,
  deps?: Deps,
) => T | Initial;

export interface UseStoreOptions {
  /** Renders the store's initial value on a server and until mounted, so that hydration agrees. */
  ssr?: boolean;
}

// The hooks that React and Preact both have.
export type UseEffect = (effect: () => void | (() => void), deps?: Deps) => void;
export type UseMemo = <T>(make: () => T, deps: Deps) => T;
export type UseState = <T>(initial?: T | (() => T)) => [T, (next: T | ((last: T) => T)) => void];
