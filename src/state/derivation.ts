import type { Outcome, ReadableStore } from './types.js';

/** The result of a function of stores. It is worked out when it is asked for, and never pushed. */
export interface Derivation {
  /** The stores under it that are not derived themselves. */
  roots: ReadableStore<unknown>[];
  /** The current outcome. One `visit` looks at a store once, however many ways lead to it. */
  settle: (visit: object) => Outcome;
  /** The outcome for the inputs' initial values. */
  initially: () => Outcome;
}

export const resultOf = (outcome: Outcome): unknown => {
  if (outcome.isFailure) throw outcome.value;
  return outcome.value;
};

export const createDerivation = (
  inputs: ReadableStore<unknown>[],
  f: (...values: unknown[]) => unknown,
): Derivation => {
  /** The arguments of the latest call of `f`, and what came of it. */
  let latest: [values: unknown[], outcome: Outcome] | undefined;
  let initial: Outcome | undefined;
  let lastVisit: object | undefined;
  let current: Outcome;

  const call = (values: unknown[]): Outcome => {
    try {
      return { value: f(...values) };
    } catch (value) {
      return { value, isFailure: true };
    }
  };
  const isNew = (values: unknown[]): boolean =>
    !latest?.[0].every((value, i) => Object.is(value, values[i]));
  const recall = (values: unknown[]): Outcome => {
    if (isNew(values)) latest = [values, call(values)];
    return latest![1];
  };

  return {
    roots: [...new Set(inputs.flatMap((input) => input['@@preactor'].roots ?? input))],
    settle: (visit) => {
      if (visit !== lastVisit) {
        const outcomes = inputs.map(
          (input): Outcome => input['@@preactor'].settle?.(visit) ?? { value: input.get() },
        );
        current = outcomes.find(({ isFailure }) => isFailure) ?? recall(outcomes.map(resultOf));
        lastVisit = visit;
      }
      return current;
    },
    initially: () => {
      if (!initial) {
        const values = inputs.map((input) => input['@@preactor'].initialValue);
        // It shares the call with `settle` if it can, but never takes the place of a later one.
        initial = latest && isNew(values) ? call(values) : recall(values);
      }
      return initial;
    },
  };
};
