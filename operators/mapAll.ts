import { named } from '../src/kernel/aids/naming.js';
import { feed } from '../src/kernel/protocol/feed.js';
import { needFunction } from '../src/kernel/checks/checks.js';
import { compose } from '../src/kernel/protocol/compose.js';
import { operator } from '../src/kernel/protocol/operator.js';
import { stepwise } from '../src/kernel/protocol/stepwise.js';
import type { Operator } from '../src/kernel/protocol/types.js';

/**
 * Lets you work on all the values at once. It holds them until the end, and then emits the items
 * that `f(all)` returns.
 *
 *     input                           -a-b-c-|
 *     mapAll((all) => all.reverse())  -------(cba|)
 *
 * @example
 * flow(of(1, 2, 3), mapAll((all) => all.reverse())).subscribe(console.log); // logs 3, 2, 1
 */
export const mapAll = <In, Out>(f: (all: In[]) => Iterable<Out>): Operator<In, Out> => {
  needFunction(f, 'mapAll');
  return named(
    'mapAll',
    compose(
      operator<In, In[]>((_, held) => {
        held.push([]);
        return (acc, value) => {
          // Gone only if another library has run the result step early.
          (held[0] ??= []).push(value);
          return acc;
        };
      }),
      stepwise<In[], Out>((next) => (acc, all) => feed(next, acc, f(all), 'mapAll')),
    ),
  );
};

export default mapAll;
