import { namedSource } from '../kernel/aids/naming.js';
import { join } from '../engines/combining/join.js';
import type { ValueOf } from '../engines/inputs/types.js';
import { needSources } from '../kernel/checks/checks.js';
import { sourceOf } from '../kernel/runtime/source.js';
import type { Source } from '../kernel/runtime/types.js';

/**
 * Listens to all `sources` at once, and gives their values and failures as they come. It ends when
 * all have ended.
 *
 *     one              -a---c|
 *     two              ---b----|
 *     merge(one, two)  -a-b-c--|
 *
 * @rxjs `merge`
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
