import { namedSource } from '../aids/naming.js';
import { join } from '../combining/join.js';
import type { ValueOf } from '../inputs/types.js';
import { needSources } from '../checks/shapes.js';
import { sourceOf } from '../runtime/source.js';
import type { Source } from '../runtime/types.js';

/**
 * A source of the values and failures of all `sources`. It ends when all have ended.
 *
 *     -a---c|
 *     ---b----|
 *     -a-b-c--|  merge
 */
export const merge = <Sources extends Source<unknown>[]>(
  ...sources: Sources
): Source<ValueOf<Sources[number]>, 'data', 'error'> => {
  needSources(sources, 'merge');
  return namedSource(
    'merge',
    sourceOf((next, fail, end, scope) =>
      join(sources, (value) => next(value as never), fail, end, scope),
    ),
  );
};

export default merge;
