import { needFunction, needObserver } from '../checks/shapes.js';
import { report } from '../runtime/report.js';
import { createScope, hold, shut, type Scope } from '../runtime/scope.js';
import { tell, toObserver } from '../runtime/tell.js';
import type { Observer } from '../runtime/types.js';
import { createBroadcast } from '../state/broadcast.js';
import { createDerivation, resultOf } from '../state/derivation.js';
import { needStores } from '../state/shapes.js';
import type { Outcome, ReadableStore } from '../state/types.js';

type Inputs = readonly ReadableStore<unknown>[];
type CurrentValues<Stores extends Inputs> = {
  -readonly [I in keyof Stores]: ReturnType<Stores[I]['get']>;
};

interface Derive {
  <Stores extends Inputs, T>(
    inputs: readonly [...Stores],
    f: (...values: CurrentValues<Stores>) => T,
  ): ReadableStore<T>;
  <In, T>(input: ReadableStore<In>, f: (value: In) => T): ReadableStore<T>;
}

const isSame = (a: Outcome, b: Outcome | undefined): boolean =>
  a === b || (!!b && !a.isFailure && !b.isFailure && Object.is(a.value, b.value));

/** Many listeners may meet one failure, which is reported once if none of them takes it. */
const deliver = (observer: Observer<unknown>, outcome: Outcome): void => {
  if (!outcome.isFailure) return tell(observer, 'next', outcome.value);
  if (observer.error) {
    outcome.isHeard = true;
    return tell(observer, 'error', outcome.value);
  }
  queueMicrotask(() => {
    if (outcome.isHeard) return;
    outcome.isHeard = true;
    throw outcome.value;
  });
};

/**
 * A store of `f` of the values of other stores. It is always current, and never mixes old and new
 * inputs. A listener gets the result at once, and then each that differs. What `f` throws is thrown
 * by `get`, and is a failure for listeners.
 *
 * @example
 * const total = derive([price, count], (price, count) => price * count);
 */
export const derive = ((
  given: Inputs | Inputs[number],
  f: (...values: unknown[]) => unknown,
): ReadableStore<unknown> => {
  const inputs = [given].flat();
  needStores(inputs, 'derive');
  needFunction(f, 'derive');
  const { roots, settle, initially } = createDerivation(inputs, f);
  // It carries a root's failure, or else only the news that a root has changed.
  const { send, enter } = createBroadcast<Outcome | void>();
  let listening = 0;
  let attachment: Scope | undefined;

  const attachRoots = (): void => {
    attachment = createScope(report);
    for (const root of roots) {
      const fail = (value: unknown): void => send({ value, isFailure: true });
      root['@@preactor'].connect(() => send(), fail, send, attachment);
    }
  };

  const subscribe = (observer: Observer<unknown>): (() => void) => {
    let last: Outcome | undefined;
    // Each listener reads at its own turn, so none is given what feedback has overwritten.
    const look = (failure: Outcome | void): void => {
      if (failure) return deliver(observer, failure);
      if (!attachment?.isOpen) attachRoots();
      const outcome = settle({});
      if (!isSame(outcome, last)) deliver(observer, (last = outcome));
    };
    listening++;
    const scope = createScope(report);
    hold(scope, () => {
      if (!--listening) shut(attachment!);
    });
    hold(scope, enter({ next: look }));
    return () => shut(scope);
  };

  return {
    '@@preactor': {
      connect: (next, error, _end, scope) => hold(scope, subscribe({ next, error })),
      get initialValue() {
        return resultOf(initially());
      },
      roots,
      settle,
      watch: (onChange) =>
        subscribe({
          next: onChange,
          error: (error) => {
            const { value, isFailure } = settle({});
            if (isFailure && value === error) onChange();
            else report(error);
          },
        }),
    },
    get: () => resultOf(settle({})),
    subscribe: (listener) => {
      needObserver(listener);
      return subscribe(toObserver(listener));
    },
  };
}) as Derive;

export default derive;
