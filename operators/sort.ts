import { named } from '../src/kernel/aids/naming.js';
import { needCall, needFunction } from '../src/kernel/checks/checks.js';
import type { Passing, Passthrough } from '../src/kernel/protocol/types.js';
import { mapAll } from './mapAll.js';

interface Sort {
  (): Passthrough;
  <T extends Seen, Seen = T>(compare: ((a: Seen, b: Seen) => number) | undefined): Passing<T>;
}

/**
 * Holds every value until the end, and then emits them sorted: by `compare`, or else as strings, as
 * an array does.
 *
 *     input                  -3-1-2-|
 *     sort((a, b) => a - b)  -------(123|)
 *
 * @example
 * flow(of(10, 9), sort((a, b) => a - b)).subscribe(console.log); // logs 9, 10
 */
export const sort = (<T>(compare?: (a: T, b: T) => number): Passing<T> => {
  needCall(compare, 'sort');
  if (compare !== undefined) needFunction(compare, 'sort');
  return named(
    'sort',
    mapAll((all: T[]) => all.sort(compare)),
  );
}) as Sort;

export default sort;
