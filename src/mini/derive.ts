import { initially, resultOf } from '../engines/state/calculation.js';
import { needStores } from '../engines/state/checks.js';
import { following, rootsUnder, settling } from '../engines/state/following.js';
import { anyChange } from '../engines/state/outcomes.js';
import type { AnyStores, Calculation, Derive, ReadableStore } from '../engines/state/types.js';
import { startingFor } from '../kernel/aids/runs.js';
import { namedStore } from '../kernel/aids/stores.js';
import { needFunction, needObserver } from '../kernel/checks/checks.js';
import { toObserver } from '../kernel/runtime/tell.js';

/**
 * Makes a store whose value is computed from other stores. It is always current, and never mixes old
 * and new inputs. Unlike the root's, it listens by itself to each store under it. So for hundreds of
 * derived stores over hundreds of others, take the root's.
 *
 * @example
 * const [price, count] = [store(5), store(1)];
 * derive([price, count], (price, count) => price * count).subscribe(console.log); // logs 5
 * count.set(2); // logs 10
 */
export const derive = ((
  given: AnyStores | AnyStores[number],
  formula: Calculation['formula'],
): ReadableStore<unknown> => {
  const stores = [given].flat();
  needStores(stores, 'derive');
  needFunction(formula, 'derive');
  const calculation: Calculation = { stores, formula };
  const roots = rootsUnder(stores);
  const settle = settling(calculation, roots);
  const listen = following(roots, settle);
  return namedStore('derive', {
    '@@preactor': {
      connect: (next, error, _end, scope) => {
        startingFor(scope);
        const leave = listen({ next, error });
        if (scope.isOpen) scope.releases.push(leave);
        else leave();
      },
      get initialValue() {
        return resultOf(initially(calculation));
      },
      roots,
      settle,
      onAnyChange: (onChange) => listen(anyChange(onChange, settle)),
    },
    get: () => resultOf(settle()),
    subscribe: (listener) => {
      needObserver(listener);
      return listen(toObserver(listener));
    },
  });
}) as Derive;

export default derive;
