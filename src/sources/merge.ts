import { join } from '../helpers/join.js';
import type { ValueOf } from '../helpers/toSource.js';
import { needSource } from '../runtime/source.js';
import type { Connect, Source } from '../runtime/types.js';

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
  sources.map((source) => needSource(source, 'merge'));
  const connect: Connect<unknown> = (next, fail, end) => join(sources, next, fail, end);
  return { '@@preactor': [connect as Connect<never>] };
};

export default merge;
