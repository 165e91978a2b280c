import { named } from '../src/kernel/aids/naming.js';
import { judged } from '../src/kernel/aids/results.js';
import { need } from '../src/kernel/checks/checks.js';
import type { Passing } from '../src/kernel/protocol/types.js';
import { skipWhile } from './skipWhile.js';

/**
 * Drops values until one matches `predicate`, then passes that and all the rest. The end passes
 * through.
 *
 *     input                      -1-2-3-1-|
 *     skipUntil((n) => n === 3)  -----3-1-|
 *
 * @rxjs `skipWhile`, with the opposite test. **This is not RxJS's `skipUntil`**, which takes a source
 * @example
 * flow(of(1, 2, 1), skipUntil((n) => n === 2)).subscribe(console.log); // logs 2, 1
 */
export const skipUntil = <T extends Seen, Seen = T>(
  predicate: (value: Seen) => unknown,
): Passing<T> => {
  need(
    typeof predicate === 'function',
    'skipUntil',
    'a function; to wait for a source, use withLatestFrom',
  );
  return named(
    'skipUntil',
    skipWhile((value: T) => !judged('skipUntil', value, predicate(value))),
  );
};

export default skipUntil;
