import { namedSource } from '../kernel/aids/naming.js';
import { join } from '../engines/combining/join.js';
import type { ValuesOf } from '../engines/inputs/types.js';
import { needSources } from '../kernel/checks/checks.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Gives the latest values of all `sources`, as a new array, whenever one of them changes. It starts
 * once each has given one, and ends when all have ended. For stores, see `derive`.
 *
 *     letters                         -a--        -b        |
 *     digits                          ---1        --        -|
 *     combineLatest(letters, digits)  ---<["a",1]>-<["b",1]>-|
 *
 * @rxjs `combineLatest`
 * @example
 * const [size, unit] = [store(1), store('px')];
 * flow(combineLatest(size, unit)).subscribe(console.log); // logs [1, 'px']
 * size.set(2); // logs [2, 'px']
 */
export const combineLatest = <Sources extends Source<unknown>[]>(
  ...sources: Sources
): Source<ValuesOf<Sources>, 'data', 'error'> => {
  needSources(sources, 'combineLatest');
  return namedSource(
    'combineLatest',
    sourceOf((next, fail, end, scope) => {
      const latest: unknown[] = [];
      let silent = sources.length;
      const update = (value: unknown, index: number): void => {
        if (!(index in latest)) silent--;
        latest[index] = value;
        if (!silent) next([...latest] as ValuesOf<Sources>);
      };
      join(sources, update, fail, end, scope);
    }),
  );
};

export default combineLatest;
