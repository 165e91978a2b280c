import type { ArrayReducer, Folder, LatestReducer, Seeded } from '../protocol/reducerTypes.js';
import type { Operator, Passthrough, Reducer, Stage, Transformer } from '../protocol/types.js';

/** An operator that takes values of any type, and emits arrays of them. */
export type Collecting = <T>(next: Transformer<unknown>, input?: [T]) => Stage<T, T[]>;

/** The signatures of an operator that takes a size, a flag and a reducer, or leaves the flag out. */
export interface Batching {
  (size: number, flag?: boolean, reducer?: LatestReducer): Passthrough;
  (size: number, reducer: LatestReducer): Passthrough;
  (size: number, reducer: ArrayReducer): Collecting;
  (size: number, flag: boolean | undefined, reducer: ArrayReducer): Collecting;
  <In, Out, F>(size: number, reducer: Folder<In, Out> & F & Seeded<F>): Operator<In, Out>;
  <In, Out, F>(
    size: number,
    flag: boolean | undefined,
    reducer: Folder<In, Out> & F & Seeded<F>,
  ): Operator<In, Out>;
  <In, Out, Acc>(size: number, reducer: Reducer<In, Out, Acc>): Operator<In, Out>;
  <In, Out, Acc>(
    size: number,
    flag: boolean | undefined,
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
