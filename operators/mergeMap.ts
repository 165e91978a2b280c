import { flattening, type Project } from '../src/helpers/flattening.js';
import type { Input, ValueOf } from '../src/helpers/toSource.js';
import { need, needInteger } from '../src/protocol/check.js';
import type { Operator } from '../src/protocol/types.js';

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
  needInteger(concurrency, 'mergeMap');
  need(concurrency > 0, 'mergeMap', 'a concurrency of 1 or more');
  return flattening('mergeMap', project, concurrency, () => true) as Operator<In, ValueOf<Work>>;
};

export default mergeMap;
