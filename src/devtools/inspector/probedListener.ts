import type { Joiner } from '../../kernel/aids/hub.js';
import type { Observer } from '../../kernel/runtime/types.js';
import type { Sighting } from './sighting.js';

/** Gives an observer that tells `note` what `observer` hears, and calls its methods on `receiver`. */
const probedObserver = (
  observer: Observer<unknown>,
  receiver: unknown,
  note: Sighting['note'],
): Observer<unknown> => {
  // An observer's methods are looked up at each event, and one that is missing must stay so.
  const method = (name: keyof Observer<unknown>, kind?: 'value' | 'failure'): never => {
    const own: unknown = observer[name];
    const probed = (...args: unknown[]): void => {
      if (kind) note(kind, 0, args[0]);
      (own as () => void).apply(receiver, args as []);
    };
    return (typeof own === 'function' ? probed : own) as never;
  };
  return {
    get next() {
      return method('next', 'value');
    },
    get error() {
      return method('error', 'failure');
    },
    get complete() {
      return method('complete');
    },
  };
};

/** Gives a listener of a store that tells `note` what it hears. What is no listener stays as it is. */
export const probedListener = (listener: unknown, note: Sighting['note']): unknown => {
  if (typeof listener === 'function') {
    return function (this: unknown, value: unknown) {
      note('value', 0, value);
      return listener.call(this, value);
    };
  }
  return listener && typeof listener === 'object'
    ? probedObserver(listener, listener, note)
    : listener;
};

/** Has a listener of a pipeline tell `note` what it hears. */
export const probeJoiner = (listener: Joiner, note: Sighting['note']): void => {
  const { observer, receiver = observer } = listener;
  listener.observer = probedObserver(observer!, receiver, note);
};
