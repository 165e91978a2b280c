import { named } from '../src/aids/naming.js';
import type { Project } from '../src/work/innerWork.js';
import type { Flattening } from '../src/work/flattening.js';
import { inTurns } from '../src/work/inTurns.js';

/**
 * Starts `project` for one value at a time, in order, and emits the results. Values that come
 * meanwhile wait, without limit. The end waits for all of them.
 *
 *     -a-b|       concatMap(answer), where an answer takes 4
 *     -----A---B|
 */
export const concatMap = ((project: Project<never, unknown>) =>
  named('concatMap', inTurns('concatMap', project, 1))) as Flattening;

export default concatMap;
