import type { Observer } from '../runtime/types.js';
import type { Sighting } from './sighting.js';

/** Gives a listener of a store that tells `note` what it hears. What is no listener stays as it is. */
export const probedListener = (listener: unknown, note: Sighting['note']): unknown => {
  if (typeof listener === 'function') {
    return function (this: unknown, value: unknown) {
      note('value', 0, value);
      return listener.call(this, value);
    };
  }
  if (!listener || typeof listener !== 'object') return listener;

  // An observer's methods are looked up at each event, and one that is missing must stay so.
  const method = (name: keyof Observer<unknown>, kind: 'value' | 'failure'): unknown => {
    const own: unknown = (listener as Observer<unknown>)[name];
    return typeof own === 'function'
      ? (value: unknown) => {
          note(kind, 0, value);
          own.call(listener, value);
        }
      : own;
  };
  return {
    get next() {
      return method('next', 'value');
    },
    get error() {
      return method('error', 'failure');
    },
    complete: (listener as Observer<unknown>).complete,
  };
};
