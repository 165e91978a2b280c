import { namedStore } from '../kernel/aids/stores.js';
import { needFunction, needObserver } from '../kernel/checks/checks.js';
import { toObserver } from '../kernel/runtime/tell.js';
import { resultOf } from '../engines/state/calculation.js';
import { createDerivation, settle } from '../engines/state/derivation.js';
import { addListener } from '../engines/state/derivedListeners.js';
import { DerivedSide } from '../engines/state/derivedSide.js';
import { needStores } from '../engines/state/checks.js';
import type { AnyStores, Derive, ReadableStore } from '../engines/state/types.js';

/**
 * Makes a store whose value is computed from other stores. It is always current, and never mixes
 * old and new inputs. A listener gets the result at once, and then each that differs. What `f`
 * throws is thrown by `get`, and is a failure for listeners.
 *
 * @rxjs `combineLatest` of subjects that have a value, followed by `map`
 * @example
 * const [price, count] = [store(5), store(1)];
 * derive([price, count], (price, count) => price * count).subscribe(console.log); // logs 5
 * count.set(2); // logs 10
 */
export const derive = ((
  given: AnyStores | AnyStores[number],
  f: (...values: unknown[]) => unknown,
): ReadableStore<unknown> => {
  const inputs = Array.isArray(given) ? [...given] : [given];
  needStores(inputs, 'derive');
  needFunction(f, 'derive');
  const derivation = createDerivation(inputs, f);
  return namedStore('derive', {
    '@@preactor': new DerivedSide(derivation),
    get: () => resultOf(settle(derivation)),
    subscribe: (listener) => {
      needObserver(listener);
      return addListener(derivation, toObserver(listener));
    },
  });
}) as Derive;

export default derive;
