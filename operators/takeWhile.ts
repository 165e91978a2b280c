import { needFunction } from '../src/checks/shapes.js';
import { reduced } from '../src/protocol/reduced.js';
import type { Selecting } from '../src/protocol/selectingTypes.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Operator } from '../src/protocol/types.js';

/**
 * Passes values while `predicate` holds, and stops at the first for which it does not. An earlier
 * end passes through.
 *
 *     -1-2-3-1-|  takeWhile((n) => n < 3)
 *     -1-2-|
 */
export const takeWhile = (<T>(predicate: (value: T) => unknown): Operator<T, T> => {
  needFunction(predicate, 'takeWhile');
  return stepwise((next) => {
    // Remembered, because an earlier operator may still flush after the stop.
    let taking: unknown = true;
    return (acc, value) => {
      taking &&= predicate(value);
      return taking ? next(acc, value) : reduced(acc);
    };
  });
}) as Selecting;

export default takeWhile;
