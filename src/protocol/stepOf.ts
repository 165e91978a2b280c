import type { Extras, Step, Transformer } from './types.js';

/** A transformer's step as a plain function. Another library's may need its `this`; ours do not. */
export const stepOf = <T>(next: Transformer<T> & Extras): Step<T> =>
  next.plainStep === next['@@transducer/step']
    ? next['@@transducer/step']
    : (acc, value) => next['@@transducer/step'](acc, value);
