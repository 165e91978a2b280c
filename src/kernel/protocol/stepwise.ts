import type { Extras, Operator, Step } from './types.js';

/**
 * `operator` for those that hold nothing back, so that a program with no flush pays for none.
 * With `wantsNothing`, the run stops before its first value.
 */
export const stepwise =
  <In, Out = In>(setup: (next: Step<Out>) => Step<In>, wantsNothing?: boolean): Operator<In, Out> =>
  (next) => ({
    '@@transducer/init': () => next['@@transducer/init'](),
    // Another library's step may need its `this`. A gate's does not, and a direct call is faster.
    '@@transducer/step': setup(
      (next as Extras).plainStep === next['@@transducer/step']
        ? next['@@transducer/step']
        : (acc, value) => next['@@transducer/step'](acc, value),
    ),
    '@@transducer/result': (acc) => next['@@transducer/result'](acc),
    wantsNothing: wantsNothing || (next as Extras).wantsNothing,
  });
