import type { Project } from '../engines/work/innerWork.js';
import { plainFlattening, type PlainFlattening } from '../engines/work/plainFlattening.js';
import { inTurns } from '../engines/work/policies.js';
import { named } from '../kernel/aids/naming.js';

/**
 * Starts work for each value, one after the other. The end waits for all of them.
 *
 * The work is a source, a promise or an array, which counts as `of(...items)`. Unlike the root's, it
 * opens no stream, observable or other iterable.
 *
 * @example
 * flow(of('a', 'b'), concatMap((key) => flow(timer(100), map(() => key)))).subscribe(console.log);
 * // logs 'a', 'b' (100 ms apart)
 */
export const concatMap = ((project: Project<never, unknown>) =>
  named('concatMap', plainFlattening('concatMap', project, inTurns(1)))) as PlainFlattening;

export default concatMap;
