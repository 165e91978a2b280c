import type {
  ArrayReducer,
  Folder,
  LatestReducer,
  Seeded,
} from '../../kernel/protocol/reducerTypes.js';
import type {
  Operator,
  Passthrough,
  Reducer,
  Stage,
  Transformer,
} from '../../kernel/protocol/types.js';
import type { Source } from '../../kernel/runtime/types.js';

/** An operator that takes values of any type, and emits arrays of them. */
export type Collecting = <T>(next: Transformer<unknown>, input?: [T]) => Stage<T, T[]>;

/** The signatures of `debounce` and its kin. The reducer may stand in the place of `unref`. */
export interface Batching {
  (ms: number, unref?: boolean, reducer?: LatestReducer): Passthrough;
  (ms: number, reducer: LatestReducer): Passthrough;
  (ms: number, reducer: ArrayReducer): Collecting;
  (ms: number, unref: boolean | undefined, reducer: ArrayReducer): Collecting;
  <In, Out, F>(ms: number, reducer: Folder<In, Out> & F & Seeded<F>): Operator<In, Out>;
  <In, Out, F>(
    ms: number,
    unref: boolean | undefined,
    reducer: Folder<In, Out> & F & Seeded<F>,
  ): Operator<In, Out>;
  <In, Out, Acc>(ms: number, reducer: Reducer<In, Out, Acc>): Operator<In, Out>;
  <In, Out, Acc>(
    ms: number,
    unref: boolean | undefined,
    reducer: Reducer<In, Out, Acc>,
  ): Operator<In, Out>;
}

/** The same for `accumulate`. They are written out, since a hover shows the names of parameters. */
export interface Counting {
  (n: number, repeat?: boolean, reducer?: LatestReducer): Passthrough;
  (n: number, reducer: LatestReducer): Passthrough;
  (n: number, reducer: ArrayReducer): Collecting;
  (n: number, repeat: boolean | undefined, reducer: ArrayReducer): Collecting;
  <In, Out, F>(n: number, reducer: Folder<In, Out> & F & Seeded<F>): Operator<In, Out>;
  <In, Out, F>(
    n: number,
    repeat: boolean | undefined,
    reducer: Folder<In, Out> & F & Seeded<F>,
  ): Operator<In, Out>;
  <In, Out, Acc>(n: number, reducer: Reducer<In, Out, Acc>): Operator<In, Out>;
  <In, Out, Acc>(
    n: number,
    repeat: boolean | undefined,
    reducer: Reducer<In, Out, Acc>,
  ): Operator<In, Out>;
}

/** The signatures of an operator whose only argument is a reducer, by default the latest value. */
export interface Reducing {
  (reducer?: LatestReducer): Passthrough;
  (reducer: ArrayReducer): Collecting;
  <In, Out, F>(reducer: Folder<In, Out> & F & Seeded<F>): Operator<In, Out>;
  <In, Out, Acc>(reducer: Reducer<In, Out, Acc>): Operator<In, Out>;
}

/** A batch is emitted at the first of these limits. One of them must be given. */
export interface BatchLimits {
  /** It has this many values. */
  size?: number;
  /** This many ms have passed since its first value. */
  maxWait?: number;
  /** This many ms have passed since its last value. */
  quiet?: number;
  /** This source gives a value. */
  flush?: Source<unknown>;
  unref?: boolean;
}

/** The signatures of `batch`. */
export interface Batch {
  (limits: BatchLimits, reducer?: ArrayReducer): Collecting;
  (limits: BatchLimits, reducer: LatestReducer): Passthrough;
  <In, Out, F>(limits: BatchLimits, reducer: Folder<In, Out> & F & Seeded<F>): Operator<In, Out>;
  <In, Out, Acc>(limits: BatchLimits, reducer: Reducer<In, Out, Acc>): Operator<In, Out>;
}
