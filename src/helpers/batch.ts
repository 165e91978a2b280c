import { need } from '../protocol/check.js';
import { unreduced } from '../protocol/reduced.js';
import type {
  AnyReducer,
  ArrayReducer,
  Folder,
  LatestReducer,
  Seeded,
} from '../protocol/reducerTypes.js';
import type { Operator, Passthrough, Reducer, Stage, Transformer } from '../protocol/types.js';

/** An operator that takes values of any type, and emits arrays of them. */
type Collecting = <T>(next: Transformer<unknown>, input?: [T]) => Stage<T, T[]>;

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

/** Folds a value into a batch: an array that holds the accumulator once it has had a value. */
export type Add = (batch: unknown[], value: unknown) => void;

/** Turns a batch's accumulator into its result. */
export type Finish = (acc: unknown) => unknown;

/** Reads the arguments `flag?, reducer?`, where the reducer may stand in the flag's place. */
export const readBatching = (
  name: string,
  flag: unknown = false,
  given: AnyReducer = (_, value) => value,
): [add: Add, finish: Finish, flag: boolean] => {
  const reducer = (flag === !!flag ? given : flag) as Reducer<unknown> &
    Exclude<AnyReducer, Reducer<unknown>>;
  const isObject: unknown = reducer?.['@@transducer/step'];
  need(isObject || typeof reducer === 'function', name, 'a boolean or reducer');
  return [
    (batch, value) => {
      batch[0] = unreduced(
        isObject
          ? reducer['@@transducer/step'](
              batch.length ? batch[0] : reducer['@@transducer/init'](),
              value,
            )
          : reducer(batch[0], value),
      );
    },
    (acc) => (isObject ? reducer['@@transducer/result'](acc) : acc),
    flag === true,
  ];
};
