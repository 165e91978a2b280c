import { needFunction } from '../protocol/check.js';
import type { Observer } from './types.js';

export type Handlers<T> = [
  next?: (value: T) => void,
  error?: (error: unknown) => void,
  complete?: () => void,
];

/** Reads the argument of `subscribe`. An observer's methods keep their `this`. */
export const handlersOf = <T>(observer: ((value: T) => void) | Observer<T>): Handlers<T> =>
  (observer && typeof observer === 'object'
    ? [observer.next, observer.error, observer.complete]
    : [observer ?? 0]
  ).map((handler) => {
    if (handler != null) needFunction(handler, 'subscribe');
    return (handler as (() => void) | undefined)?.bind(observer);
  }) as Handlers<T>;
