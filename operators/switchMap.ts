import { flattening, type Flattening } from '../src/engines/work/flattening.js';
import type { Project } from '../src/engines/work/innerWork.js';
import { switching } from '../src/engines/work/policies.js';
import { named } from '../src/kernel/aids/naming.js';

/**
 * Starts work for each value, and aborts the work for the one before. The work is a promise, a
 * source, a stream or an array, and it emits what that gives. The end waits for the latest work.
 *
 *     input                    -a--b-|
 *     switchMap(capitalIn(4))  --------(B|)
 *
 * @rxjs `switchMap`
 * @example
 * flow(of('a', 'b'), switchMap((key) => flow(timer(100), map(() => key)))).subscribe(console.log);
 * // logs 'b'
 */
export const switchMap = ((project: Project<never, unknown>) =>
  named('switchMap', flattening('switchMap', project, switching, true))) as Flattening;

export default switchMap;
