import { distinct } from '../../operators/distinct.js';
import { map } from '../../operators/map.js';
import type { Transducer } from '../kernel/protocol/types.js';

/** A tree with a level for each argument. A node holds the first list that ended there. */
type Tree = Map<unknown, Tree> & { firstList?: unknown[] };

/** `distinct` for argument lists: equal ones are first made the same array. */
export const distinctArgs: Transducer = (next) => {
  const root: Tree = new Map();
  const canonical = (args: unknown[]): unknown[] => {
    let node = root;
    for (const arg of args) node = node.get(arg) ?? node.set(arg, new Map()).get(arg)!;
    return (node.firstList ??= args);
  };
  return (map(canonical) as Transducer)(distinct(next));
};
