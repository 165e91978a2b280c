import type { LatestReducer } from '../src/kernel/protocol/reducerTypes.js';

/**
 * Keeps only the latest value, as most operators do when they are given no reducer. No values give
 * `undefined`.
 *
 * @rules transducers.md#reducers
 * @example
 * flow(of(1, 2, 3), batch({ size: 2 }, latestWin)).subscribe(console.log); // logs 2, 3
 */
export const latestWin = {
  '@@transducer/init': () => undefined,
  '@@transducer/step': (_: unknown, value: unknown) => value,
  '@@transducer/result': (latest: unknown) => latest,
} as LatestReducer;

export default latestWin;
