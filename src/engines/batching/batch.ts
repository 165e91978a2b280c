import { needReducer } from '../../kernel/checks/checks.js';
import { unreduced } from '../../kernel/protocol/reduced.js';
import type { AnyReducer } from '../../kernel/protocol/reducerTypes.js';
import { toReducer } from '../../kernel/protocol/toReducer.js';
import type { Reducer } from '../../kernel/protocol/types.js';

/** The reducer that keeps the latest value. */
export const keepLatest = (_: unknown, value: unknown): unknown => value;

/** Reads the arguments `flag?, reducer?`, where the reducer may stand in the flag's place. */
export const readReducer = (
  name: string,
  flag: unknown = false,
  given: AnyReducer = keepLatest,
): Reducer<unknown> => {
  const reducer = flag === !!flag ? given : (flag as AnyReducer);
  needReducer(reducer, name);
  return toReducer(reducer);
};

/** Folds a value into a batch: an array that holds the accumulator once it has had a value. */
export const addTo = (batch: unknown[], reducer: Reducer<unknown>, value: unknown): void => {
  batch[0] = unreduced(
    reducer['@@transducer/step'](batch.length ? batch[0] : reducer['@@transducer/init'](), value),
  );
};

/** Empties a batch, and emits its result if it had any values. */
export const flushTo = (
  emit: (result: unknown) => void,
  batch: unknown[],
  reducer: Reducer<unknown>,
): void => {
  if (batch.length) emit(reducer['@@transducer/result'](batch.pop()));
};
