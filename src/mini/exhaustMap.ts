import type { Project } from '../engines/work/innerWork.js';
import { plainFlattening, type PlainFlattening } from '../engines/work/plainFlattening.js';
import { exhausting } from '../engines/work/policies.js';
import { named } from '../kernel/aids/naming.js';

/**
 * Starts work for a value, and ignores new values until that is done. The end waits for it.
 *
 * The work is a source, a promise or an array, which counts as `of(...items)`. Unlike the root's, it
 * opens no stream, observable or other iterable.
 *
 * @example
 * flow(of('a', 'b'), exhaustMap(async (key) => key.toUpperCase())).subscribe(console.log);
 * // logs 'A'
 */
export const exhaustMap = ((project: Project<never, unknown>) =>
  named('exhaustMap', plainFlattening('exhaustMap', project, exhausting))) as PlainFlattening;

export default exhaustMap;
