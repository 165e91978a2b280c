import type { ArrayReducer } from '../src/protocol/reducerTypes.js';

/** Collects the values in a new array. */
export const array = {
  '@@transducer/init': () => [],
  '@@transducer/step': (values: unknown[], value: unknown) => {
    values.push(value);
    return values;
  },
  '@@transducer/result': (values: unknown[]) => values,
} as unknown as ArrayReducer;

export default array;
