import type { LatestReducer } from '../src/protocol/reducerTypes.js';

/** Keeps the latest value; no values give `undefined`. Operators use this when given no reducer. */
export const latestWin = {
  '@@transducer/init': () => undefined,
  '@@transducer/step': (_: unknown, value: unknown) => value,
  '@@transducer/result': (latest: unknown) => latest,
} as LatestReducer;

export default latestWin;
