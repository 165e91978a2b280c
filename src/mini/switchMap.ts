import type { Project } from '../engines/work/innerWork.js';
import { plainFlattening, type PlainFlattening } from '../engines/work/plainFlattening.js';
import { switching } from '../engines/work/policies.js';
import { named } from '../kernel/aids/naming.js';

/**
 * Starts work for each value, and aborts the work for the one before. The end waits for the latest.
 *
 * The work is a source, a promise or an array, which counts as `of(...items)`. Unlike the root's, it
 * opens no stream, observable or other iterable.
 *
 * @example
 * flow(of('a', 'b'), switchMap((key) => flow(timer(100), map(() => key)))).subscribe(console.log);
 * // logs 'b'
 */
export const switchMap = ((project: Project<never, unknown>) =>
  named('switchMap', plainFlattening('switchMap', project, switching))) as PlainFlattening;

export default switchMap;
