import { namedSource } from '../aids/naming.js';
import { join } from '../combining/join.js';
import type { ValueOf } from '../inputs/types.js';
import { needSources } from '../checks/shapes.js';
import { sourceOf } from '../runtime/source.js';
import type { Source } from '../runtime/types.js';

/**
 * Listens to all `sources` at once, and gives their values and failures as they come. It ends when
 * all have ended.
 *
 *     one              -a---c|
 *     two              ---b----|
 *     merge(one, two)  -a-b-c--|
 *
 * @example
 * flow(merge(timer(100), of('now'))).subscribe(console.log); // logs 'now', 0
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
