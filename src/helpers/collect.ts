import { array } from '../../reducers/array.js';
import { needFunction } from '../protocol/check.js';
import { isReduced } from '../protocol/reduced.js';
import type { Extras, Transducer, Transformer } from '../protocol/types.js';

export type Collector<T> = [
  /** What has come out so far, for the caller to take. */
  output: T[],
  /** Puts a value in, and says whether the run has stopped. */
  put: (value: unknown) => boolean,
  finish: () => void,
  wantsNothing: boolean | undefined,
];

/** Starts a run of `operator` that a generator drives, on behalf of the function called `name`. */
export const collect = <T>(operator: Transducer, name: string): Collector<T> => {
  needFunction(operator, name);
  const output: T[] = [];
  const next = operator(array as Transformer<unknown>);
  return [
    output,
    (value) => isReduced(next['@@transducer/step'](output, value)),
    () => next['@@transducer/result'](output),
    (next as Extras).wantsNothing,
  ];
};
