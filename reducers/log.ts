import type { Reducer } from '../src/kernel/protocol/types.js';

/**
 * Joins the values into one text, a line each. An empty string is a line too, and no values give
 * `''`.
 *
 * @rules transducers.md#reducers
 * @example
 * await toPromise(of('a', 'b'), log); // → 'a\nb'
 */
export const log: Reducer<unknown, string, string | undefined> = {
  '@@transducer/init': () => undefined,
  '@@transducer/step': (text, value) => (text === undefined ? '' : text + '\n') + String(value),
  '@@transducer/result': (text = '') => text,
};

export default log;
