import { needFunction } from '../src/checks/shapes.js';
import type { Operator } from '../src/protocol/types.js';
import { takeWhile } from './takeWhile.js';

/**
 * Passes values until one matches `predicate`, leaves that one out, and stops. An earlier end
 * passes through. To stop on a signal or another source, see `until`.
 *
 *     -1-2-3-1-|  takeUntil((n) => n === 3)
 *     -1-2-|
 */
export const takeUntil = <T>(predicate: (value: T) => unknown): Operator<T, T> => {
  needFunction(predicate, 'takeUntil');
  return takeWhile((value: T) => !predicate(value));
};

export default takeUntil;
