import type { Reduced, Reducer } from './types.js';

/** The type of `array`, whose result depends on what it is given. */
export interface ArrayReducer {
  '@@transducer/init': <T>() => T[];
  '@@transducer/step': <T>(values: T[], value: T) => T[];
  '@@transducer/result': <T>(values: T[]) => T[];
  /** Exists in the types alone, to tell this reducer from others. */
  readonly '@@preactor/reducer': 'array';
}

/** The type of `latestWin`, whose result depends on what it is given. */
export interface LatestReducer {
  '@@transducer/init': () => undefined;
  '@@transducer/step': <T>(latest: unknown, value: T) => T;
  '@@transducer/result': <T>(latest: T) => T;
  /** Exists in the types alone, to tell this reducer from others. */
  readonly '@@preactor/reducer': 'latest';
}

/**
 * A reducer function without an initial value. `accu` is `never` here because only then does
 * TypeScript give an unannotated `(accu = 0, value) => …` the type of its default.
 */
export type Folder<In, Out> = (accu: never, value: In) => Out;

/** Demands that the `Folder` `F` takes `undefined` first, and its own result after that. */
export type Seeded<F> = F extends (accu: infer Accu, value: never) => infer Out
  ? // Unannotated, it is `never`, or `never[]` with `[]` as its default.
    [Accu] extends [never[] | undefined]
    ? unknown
    : [Out | undefined] extends [Accu]
      ? unknown
      : 'a reducer must take undefined and its own result as its first argument'
  : unknown;

/** A reducer argument as the runtime sees it. */
export type AnyReducer = Reducer<unknown> | ((accu: unknown, value: unknown) => unknown);

/** A reducer function that starts from an initial value. */
export type ReducerFunction<In, Acc> = (acc: Acc, value: In) => Acc | Reduced<Acc>;
