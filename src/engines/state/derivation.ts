import { recall } from './calculation.js';
import { changes } from './changes.js';
import { isLinked } from './graph.js';
import { surveyInputs } from './inputs.js';
import type { Derivation, Outcome, ReadableStore } from './types.js';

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
