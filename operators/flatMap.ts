import { named } from '../src/kernel/aids/naming.js';
import { feed } from '../src/kernel/protocol/feed.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Operator } from '../src/kernel/protocol/types.js';

/**
 * Turns each value into several: the items of the array, or other iterable, that `f` returns. It
 * pulls no more of them than are wanted. The end passes through. For promises and sources, see
 * `mergeMap`.
 *
 *     input                   -1   -2   -|
 *     flatMap((n) => [n, n])  -(11)-(22)-|
 *
 * @rxjs `mergeMap`, where the callback returns an array
 * @lodash `flatMap`
 * @example
 * flow(of('a b', 'c'), flatMap((line) => line.split(' '))).subscribe(console.log);
 * // logs 'a', 'b', 'c'
 */
export const flatMap = <In, Out>(f: (value: In) => Iterable<Out>): Operator<In, Out> => {
  needFunction(f, 'flatMap');
  return named(
    'flatMap',
    stepwise((next) => (acc, value) => feed(next, acc, f(value), 'flatMap')),
  );
};

export default flatMap;
