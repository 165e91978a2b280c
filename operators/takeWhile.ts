import { needFunction } from '../src/checks/shapes.js';
import { reduced } from '../src/protocol/reduced.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Operator } from '../src/protocol/types.js';

interface TakeWhile {
  <In, Out extends In>(guard: (value: In) => value is Out): Operator<In, Out>;
  <T>(predicate: (value: T) => unknown): Operator<T, T>;
}

/**
 * Passes values while `predicate` holds, and stops at the first for which it does not. An earlier
 * end passes through.
 *
 *     -1-2-3-1-|  takeWhile((n) => n < 3)
 *     -1-2-|
 */
export const takeWhile: TakeWhile = <T>(predicate: (value: T) => unknown): Operator<T, T> => {
  needFunction(predicate, 'takeWhile');
  return stepwise((next) => {
    // Remembered, because an earlier operator may still flush after the stop.
    let taking: unknown = true;
    return (acc, value) => {
      taking &&= predicate(value);
      return taking ? next(acc, value) : reduced(acc);
    };
  });
};

export default takeWhile;
