import type { AnyReducer } from './reducerTypes.js';
import type { Reducer, Step } from './types.js';

/** Reads a reducer argument. A plain function starts from `undefined`. */
export const toReducer = (given: AnyReducer): Reducer<unknown> =>
  (given as Partial<Reducer<unknown>>)['@@transducer/step']
    ? (given as Reducer<unknown>)
    : {
        '@@transducer/init': () => {},
        '@@transducer/step': given as Step<unknown>,
        '@@transducer/result': (acc) => acc,
      };
