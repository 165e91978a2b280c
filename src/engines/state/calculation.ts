// Calls the function of a derived store, for the root's `derive` and for its twin.
import type { Calculation, Outcome } from './types.js';

export const resultOf = (outcome: Outcome): unknown => {
  if (outcome.isFailure) throw outcome.value;
  return outcome.value;
};

const call = ({ formula }: Calculation, values: unknown[]): Outcome => {
  try {
    return { value: formula(...values) };
  } catch (value) {
    return { value, isFailure: true };
  }
};

const isNew = ({ latest }: Calculation, values: unknown[]): boolean =>
  !latest?.[0].every((value, i) => Object.is(value, values[i]));

export const recall = (calculation: Calculation, values: unknown[]): Outcome => {
  if (isNew(calculation, values)) calculation.latest = [values, call(calculation, values)];
  return calculation.latest![1];
};

/** The outcome for the inputs' initial values. */
export const initially = (calculation: Calculation): Outcome => {
  if (!calculation.initialOutcome) {
    const values = calculation.stores.map((store) => store['@@preactor'].initialValue);
    // It shares the call with `settle` if it can, but never takes the place of a later one.
    const isOld = calculation.latest && isNew(calculation, values);
    calculation.initialOutcome = (isOld ? call : recall)(calculation, values);
  }
  return calculation.initialOutcome;
};
