import { named } from '../src/kernel/aids/naming.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Passing } from '../src/kernel/protocol/types.js';

/**
 * Drops a value whose `key(value)` has come before, as a `Set` compares. It remembers every key.
 * The end passes through.
 *
 *     input                  -a-b-A-|
 *     distinctBy(lowerCase)  -a-b---|
 *
 * @rxjs `distinct`, with a key
 * @lodash `uniqBy`
 * @example
 * flow(of('a', 'b', 'cd'), distinctBy((word) => word.length)).subscribe(console.log);
 * // logs 'a', 'cd'
 */
export const distinctBy = <T extends Seen, Seen = T>(key: (value: Seen) => unknown): Passing<T> => {
  needFunction(key, 'distinctBy');
  return named(
    'distinctBy',
    stepwise((next) => {
      const seen = new Set();
      return (acc, value) => (seen.size < seen.add(key(value)).size ? next(acc, value) : acc);
    }),
  );
};

export default distinctBy;
