import { join } from '../helpers/join.js';
import type { ValueOf } from '../helpers/toSource.js';
import { needSource } from '../runtime/source.js';
import type { Connect, Source } from '../runtime/types.js';

type Latest<Sources> = { [I in keyof Sources]: ValueOf<Sources[I]> };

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
): Source<Latest<Sources>, 'data', 'error'> => {
  sources.map((source) => needSource(source, 'combineLatest'));
  const connect: Connect<Latest<Sources>> = (next, fail, end) => {
    const latest: unknown[] = [];
    let silent = sources.length;
    const update = (value: unknown, index: number): void => {
      if (!(index in latest)) silent--;
      latest[index] = value;
      if (!silent) next([...latest] as Latest<Sources>);
    };
    return join(sources, update, fail, end);
  };
  return { '@@preactor': [connect] };
};

export default combineLatest;
