import type { Reducer } from '../src/protocol/types.js';

/** Joins the values with newlines. An empty string is a line too; no values give `''`. */
export const log: Reducer<unknown, string, string | undefined> = {
  '@@transducer/init': () => undefined,
  '@@transducer/step': (text, value) => (text === undefined ? '' : text + '\n') + String(value),
  '@@transducer/result': (text = '') => text,
};

export default log;
