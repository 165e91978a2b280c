// The derived store of `preactor/mini`. It is in no graph: it listens to each of its roots itself.
import { forNewListener } from '../../kernel/aids/runs.js';
import { report } from '../../kernel/runtime/report.js';
import { createScope } from '../../kernel/runtime/scope.js';
import type { Observer } from '../../kernel/runtime/types.js';
import { dispatch, enter, send } from './broadcast.js';
import { recall } from './calculation.js';
import { changes } from './changes.js';
import { deliver, isSame } from './outcomes.js';
import type { Broadcast, Calculation, Outcome, Parts, ReadableStore } from './types.js';

type AnyStore = ReadableStore<unknown>;

const partsOf = (root: AnyStore): Parts | undefined => root['@@preactor'].parts?.();

/** The stores under these that are not derived. A `toStore` may be fed by another root, so it comes first. */
export const rootsUnder = (stores: AnyStore[]): AnyStore[] =>
  [...new Set(stores.flatMap((store) => store['@@preactor'].roots ?? store))].sort(
    (a, b) => +!partsOf(b)?.broadcast - +!partsOf(a)?.broadcast,
  );

/** Gives the way to the current outcome. One `visit` looks at a store once, however many ways lead to it. */
export const settling = (
  calculation: Calculation,
  roots: AnyStore[],
): ((visit?: object) => Outcome) => {
  // Another copy has a count of its own, and a store with another `get` may give anything.
  const isCounted = roots.every(
    (root) => partsOf(root)?.changes === changes && partsOf(root)?.get === root.get,
  );
  let outcome: Outcome;
  let checkedAt: number;
  let lastVisit: object;
  return (visit) => {
    const { setCount } = changes;
    if (checkedAt === setCount || lastVisit === (visit ??= {})) return outcome;
    const values: unknown[] = [];
    let failure: Outcome | undefined;
    for (const store of calculation.stores) {
      const input = store['@@preactor'].settle?.(visit);
      values.push(input ? input.value : store.get());
      if (input?.isFailure) failure ??= input;
    }
    outcome = failure ?? recall(calculation, values);
    lastVisit = visit;
    if (isCounted) checkedAt = setCount;
    return outcome;
  };
};

/** Gives the way to add a listener. The roots are attached while there is one. */
export const following = (
  roots: AnyStore[],
  settle: () => Outcome,
): ((observer: Observer<unknown>) => () => void) => {
  const listeners: Broadcast = { members: new Set() };
  /** It holds nothing while nobody listens. */
  const attachment = createScope(report);
  const onChange = (): void => send(listeners);
  // Not held back by a transaction, which would keep only the last.
  const fail = (value: unknown): void =>
    dispatch(listeners, [...listeners.members], { value, isFailure: true });

  return (observer) => {
    let last: Outcome | undefined;
    // Each listener reads at its own turn, so none is given what feedback has overwritten.
    const next = (failure: Outcome | void): void => {
      if (failure) return deliver(observer, failure);
      if (!attachment.releases.length) {
        forNewListener(attachment);
        for (const root of roots) root['@@preactor'].connect(onChange, fail, onChange, attachment);
      }
      const outcome = settle();
      if (!isSame(outcome, last)) deliver(observer, (last = outcome));
    };
    const leave = enter(listeners, { next }, undefined);
    return () => {
      leave();
      if (!listeners.members.size) while (attachment.releases.length) attachment.releases.pop()!();
    };
  };
};
