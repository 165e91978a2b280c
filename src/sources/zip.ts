import { namedSource } from '../kernel/aids/naming.js';
import { needSources } from '../kernel/checks/checks.js';
import { join } from '../engines/combining/join.js';
import type { ValuesOf } from '../engines/inputs/types.js';
import { createFifo, dequeue, enqueue, lengthOf } from '../kernel/runtime/fifo.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Pairs values by their place: the first of each of `sources`, then the second of each, and so on.
 * It ends when one that has ended has no value left.
 *
 *     letters               -a-        b|
 *     digits                --1        ---2           ---3|
 *     zip(letters, digits)  --<["a",1]>---(<["b",2]>|)
 *
 * @rxjs `zip`
 * @example
 * flow(zip(of('a', 'b'), of(1, 2))).subscribe(console.log); // logs ['a', 1], ['b', 2]
 */
export const zip = <Sources extends Source<unknown>[]>(
  ...sources: Sources
): Source<ValuesOf<Sources>, 'data', 'error'> => {
  needSources(sources, 'zip');
  return namedSource(
    'zip',
    sourceOf((next, fail, end, scope) => {
      const lines = sources.map(() => createFifo());
      const ended: number[] = [];
      const endIfSpent = (): void => {
        if (ended.some((index) => !lengthOf(lines[index]))) end();
      };
      const onValue = (value: unknown, index: number): void => {
        enqueue(lines[index], value);
        if (lines.some((line) => !lengthOf(line))) return;
        next(lines.map((line) => dequeue(line)) as ValuesOf<Sources>);
        endIfSpent();
      };
      join(sources, onValue, fail, end, scope, (index) => {
        ended.push(index);
        endIfSpent();
      });
    }),
  );
};

export default zip;
