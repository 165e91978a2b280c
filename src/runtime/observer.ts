import { needFunction } from '../protocol/check.js';
import type { Observer } from './types.js';

export type Handlers<T> = [
  next?: (value: T) => void,
  error?: (error: unknown) => void,
  complete?: () => void,
];

/** Reads the argument of `subscribe`. An observer's methods keep their `this`. */
export const handlersOf = <T>(observer: ((value: T) => void) | Observer<T>): Handlers<T> => {
  if (observer && typeof observer === 'object') {
    return [observer.next, observer.error, observer.complete].map((handler) => {
      if (handler) needFunction(handler, 'subscribe');
      return handler && handler.bind(observer);
    }) as Handlers<T>;
  }
  needFunction(observer, 'subscribe');
  return [observer];
};
