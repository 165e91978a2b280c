import { named } from '../src/aids/naming.js';
import { needCount } from '../src/checks/numbers.js';
import type { Input, ValueOf } from '../src/inputs/types.js';
import type { Operator } from '../src/protocol/types.js';
import type { Project } from '../src/work/innerWork.js';
import { inTurns } from '../src/work/inTurns.js';

/**
 * Starts `project` for up to `concurrency` values at once, and emits results as they come. Further
 * values wait, without limit. The end waits for all of them.
 *
 *     -a-b|     mergeMap(answer), where an answer takes 4
 *     -----A-B|
 */
export const mergeMap = <In, Work extends Input<unknown>>(
  project: Project<In, Work>,
  concurrency: number = Infinity,
): Operator<In, ValueOf<Work>> => {
  needCount(concurrency, 'mergeMap', 'a concurrency', 1);
  return named('mergeMap', inTurns('mergeMap', project, concurrency)) as Operator<
    In,
    ValueOf<Work>
  >;
};

export default mergeMap;
