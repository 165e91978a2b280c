import { flattening, type Flattening } from '../src/engines/work/flattening.js';
import type { Project } from '../src/engines/work/innerWork.js';
import { inTurns } from '../src/engines/work/policies.js';
import { named } from '../src/kernel/aids/naming.js';

/**
 * Starts work for each value, one after the other, and emits what it gives. The work is a promise,
 * a source, a stream or an array. Values wait for their turn, without limit. The end waits for all
 * of them.
 *
 *     input                    -a-b|
 *     concatMap(capitalIn(4))  -----A---(B|)
 *
 * @rxjs `concatMap`
 * @example
 * flow(of('a', 'b'), concatMap((key) => flow(timer(100), map(() => key)))).subscribe(console.log);
 * // logs 'a', 'b' (100 ms apart)
 */
export const concatMap = ((project: Project<never, unknown>) =>
  named('concatMap', flattening('concatMap', project, inTurns(1)))) as Flattening;

export default concatMap;
