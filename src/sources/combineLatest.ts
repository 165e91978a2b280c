import { namedSource } from '../aids/naming.js';
import { join } from '../combining/join.js';
import type { ValuesOf } from '../inputs/types.js';
import { needSources } from '../checks/shapes.js';
import { sourceOf } from '../runtime/source.js';
import type { Source } from '../runtime/types.js';

/**
 * A source of a new array of the latest values, whenever one of `sources` gives a value and all
 * have given one. It ends when all have ended.
 *
 *     -a-------b|
 *     ---1-----------|
 *     ---[a,1]-[b,1]-|  combineLatest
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
