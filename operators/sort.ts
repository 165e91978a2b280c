import { named } from '../src/aids/naming.js';
import { needCall, needFunction } from '../src/checks/shapes.js';
import type { Operator, Passthrough } from '../src/protocol/types.js';
import { mapAll } from './mapAll.js';

interface Sort {
  (): Passthrough;
  <T extends Seen, Seen = T>(compare: ((a: Seen, b: Seen) => number) | undefined): Operator<T, T>;
}

/**
 * Holds every value, and the end emits them in the order that an array's `sort` gives: by
 * `compare`, or else as strings.
 *
 *     -3-1-2-|       sort((a, b) => a - b)
 *     -------(123)|
 */
export const sort = (<T>(compare?: (a: T, b: T) => number): Operator<T, T> => {
  needCall(compare, 'sort');
  if (compare !== undefined) needFunction(compare, 'sort');
  return named(
    'sort',
    mapAll((all: T[]) => all.sort(compare)),
  );
}) as Sort;

export default sort;
