import { isFunction } from '../protocol/check.js';
import type { Connect } from '../runtime/types.js';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as PromiseLike<unknown> | undefined)?.then);

export const connectPromise =
  <T>(thenable: PromiseLike<T>): Connect<T> =>
  (...listeners) => {
    // A promise keeps its callbacks until it settles, so they must not keep the pipeline.
    const settle = (channel: 0 | 1) => (outcome: T) => {
      listeners[channel]?.(outcome);
      listeners[2]?.();
    };
    Promise.resolve(thenable).then(settle(0), settle(1));
    return () => listeners.splice(0);
  };
