import type { PlainWork, ValueOf } from '../engines/inputs/types.js';
import type { Project } from '../engines/work/innerWork.js';
import { plainFlattening } from '../engines/work/plainFlattening.js';
import { inTurns } from '../engines/work/policies.js';
import { named } from '../kernel/aids/naming.js';
import { needCount } from '../kernel/checks/numbers.js';
import type { Operator } from '../kernel/protocol/types.js';

/**
 * Starts work for each value at once, or for `concurrency` at a time. The end waits for all of them.
 *
 * The work is a source, a promise or an array, which counts as `of(...items)`. Unlike the root's, it
 * opens no stream, observable or other iterable.
 *
 * @example
 * flow(of(200, 100), mergeMap((ms) => flow(timer(ms), map(() => ms)))).subscribe(console.log);
 * // logs 100, 200
 */
export const mergeMap = <In, Work extends PlainWork<unknown>>(
  project: Project<In, Work>,
  concurrency: number = Infinity,
): Operator<In, ValueOf<Work>> => {
  needCount(concurrency, 'mergeMap', 'a concurrency', 1);
  return named('mergeMap', plainFlattening('mergeMap', project, inTurns(concurrency))) as Operator<
    In,
    ValueOf<Work>
  >;
};

export default mergeMap;
