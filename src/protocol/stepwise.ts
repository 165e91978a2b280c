import { stepOf } from './stepOf.js';
import type { Extras, Operator, Step } from './types.js';

/**
 * `operator` for those that hold nothing back, so that a program with no flush pays for none.
 * With `wantsNothing`, the run stops before its first value.
 */
export const stepwise =
  <In, Out = In>(setup: (next: Step<Out>) => Step<In>, wantsNothing?: boolean): Operator<In, Out> =>
  (next) => ({
    '@@transducer/init': () => next['@@transducer/init'](),
    '@@transducer/step': setup(stepOf(next)),
    '@@transducer/result': (acc) => next['@@transducer/result'](acc),
    wantsNothing: wantsNothing || (next as Extras).wantsNothing,
  });
