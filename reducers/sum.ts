import type { Reducer } from '../src/kernel/protocol/types.js';

/**
 * Adds the values up, from 0.
 *
 * @rules transducers.md#reducers
 * @example
 * await toPromise(of(1, 2), sum); // → 3
 */
export const sum: Reducer<number, number> = {
  '@@transducer/init': () => 0,
  '@@transducer/step': (total, value) => total + value,
  '@@transducer/result': (total) => total,
};

export default sum;
