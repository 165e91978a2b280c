import type { ArrayReducer } from '../src/kernel/protocol/reducerTypes.js';

/**
 * Collects the values in a new array. Give it wherever a reducer is asked for.
 *
 * @rules transducers.md#reducers
 * @example
 * await toPromise(of(1, 2), array); // → [1, 2]
 */
export const array = {
  '@@transducer/init': () => [],
  '@@transducer/step': (values: unknown[], value: unknown) => {
    values.push(value);
    return values;
  },
  '@@transducer/result': (values: unknown[]) => values,
} as unknown as ArrayReducer;

export default array;
