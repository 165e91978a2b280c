import { named } from '../src/kernel/aids/naming.js';
import { needCount } from '../src/kernel/checks/numbers.js';
import type { Input, ValueOf } from '../src/engines/inputs/types.js';
import type { Operator } from '../src/kernel/protocol/types.js';
import type { Project } from '../src/engines/work/innerWork.js';
import { flattening } from '../src/engines/work/flattening.js';
import { inTurns } from '../src/engines/work/policies.js';

/**
 * Starts work for each value at once, and emits what it gives as that comes. The work is a promise,
 * a source, a stream or an array. Past `concurrency`, values wait, without limit. The end waits for
 * all of them.
 *
 *     input                   -a-b|
 *     mergeMap(capitalIn(4))  -----A-(B|)
 *
 * @rxjs `mergeMap`
 * @example
 * flow(of(200, 100), mergeMap((ms) => flow(timer(ms), map(() => ms)))).subscribe(console.log);
 * // logs 100, 200
 */
export const mergeMap = <In, Work extends Input<unknown>>(
  project: Project<In, Work>,
  concurrency: number = Infinity,
): Operator<In, ValueOf<Work>> => {
  needCount(concurrency, 'mergeMap', 'a concurrency', 1);
  return named('mergeMap', flattening('mergeMap', project, inTurns(concurrency))) as Operator<
    In,
    ValueOf<Work>
  >;
};

export default mergeMap;
