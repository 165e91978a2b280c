import { changes } from './changes.js';
import { isLinked } from './graph.js';
import { surveyInputs } from './inputs.js';
import type { Derivation, Outcome, ReadableStore } from './types.js';

export const resultOf = (outcome: Outcome): unknown => {
  if (outcome.isFailure) throw outcome.value;
  return outcome.value;
};

export const createDerivation = (
  stores: ReadableStore<unknown>[],
  formula: Derivation['formula'],
): Derivation => {
  // The members are there from the start, so that all derivations have one shape.
  const derivation: Derivation = {
    stores,
    under: [],
    hasOtherRoots: false,
    isCounted: true,
    formula,
    above: undefined,
    member: undefined,
    reachedAt: 0,
    latest: undefined,
    outcome: undefined,
    checkedAt: -1,
    lastVisit: undefined,
    listening: undefined,
  };
  surveyInputs(derivation);
  return derivation;
};

const call = ({ formula }: Derivation, values: unknown[]): Outcome => {
  try {
    return { value: formula(...values) };
  } catch (value) {
    return { value, isFailure: true };
  }
};

const isNew = ({ latest }: Derivation, values: unknown[]): boolean =>
  !latest?.[0].every((value, i) => Object.is(value, values[i]));

const recall = (derivation: Derivation, values: unknown[]): Outcome => {
  if (isNew(derivation, values)) derivation.latest = [values, call(derivation, values)];
  return derivation.latest![1];
};

/** Whether no `set` at all has come since it was checked, or none that can have reached it. */
const isCurrent = (derivation: Derivation): boolean =>
  derivation.checkedAt === changes.setCount ||
  (isLinked(derivation) &&
    derivation.reachedAt <= derivation.checkedAt &&
    !derivation.hasOtherRoots &&
    !changes.holdBack);

/** The current outcome. One `visit` looks at a store once, however many ways lead to it. */
export const settle = (derivation: Derivation, visit?: object): Outcome => {
  if (isCurrent(derivation) || derivation.lastVisit === (visit ??= {})) return derivation.outcome!;
  const { setCount } = changes;
  const { stores } = derivation;
  const values = Array<unknown>(stores.length);
  let failure: Outcome | undefined;
  for (let i = 0; i < stores.length; i++) {
    const outcome = stores[i]['@@preactor'].settle?.(visit);
    values[i] = outcome ? outcome.value : stores[i].get();
    if (outcome?.isFailure) failure ??= outcome;
  }
  derivation.outcome = failure ?? recall(derivation, values);
  derivation.lastVisit = visit;
  if (derivation.isCounted) derivation.checkedAt = setCount;
  return derivation.outcome;
};

/** The outcome for the inputs' initial values. */
export const initially = (derivation: Derivation): Outcome => {
  if (!derivation.initialOutcome) {
    const values = derivation.stores.map((store) => store['@@preactor'].initialValue);
    // It shares the call with `settle` if it can, but never takes the place of a later one.
    const isOld = derivation.latest && isNew(derivation, values);
    derivation.initialOutcome = (isOld ? call : recall)(derivation, values);
  }
  return derivation.initialOutcome;
};
