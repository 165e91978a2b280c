import { flattening, type Flattening } from '../src/engines/work/flattening.js';
import type { Project } from '../src/engines/work/innerWork.js';
import { exhausting } from '../src/engines/work/policies.js';
import { named } from '../src/kernel/aids/naming.js';

/**
 * Starts work for a value, and ignores new values until that is done: for a button that must not
 * submit twice. It emits what the work gives. The end waits for it.
 *
 *     input                     -a-b---c|
 *     exhaustMap(capitalIn(4))  -----A-----(C|)
 *
 * @rxjs `exhaustMap`
 * @example
 * flow(of('a', 'b'), exhaustMap(async (key) => key.toUpperCase())).subscribe(console.log);
 * // logs 'A'
 */
export const exhaustMap = ((project: Project<never, unknown>) =>
  named('exhaustMap', flattening('exhaustMap', project, exhausting))) as Flattening;

export default exhaustMap;
