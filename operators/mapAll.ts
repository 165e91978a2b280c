import { named } from '../src/aids/naming.js';
import { feed } from '../src/protocol/feed.js';
import { needFunction } from '../src/checks/shapes.js';
import { compose } from '../src/protocol/compose.js';
import { operator } from '../src/protocol/operator.js';
import { stepwise } from '../src/protocol/stepwise.js';
import type { Operator } from '../src/protocol/types.js';

/**
 * Holds every value, and the end emits the items of the iterable `f(all)`.
 *
 *     -a-b-c-|       mapAll((all) => all.reverse())
 *     -------(cba)|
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
