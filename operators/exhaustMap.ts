import { flattening, type Flattening, type Project } from '../src/helpers/flattening.js';

/**
 * Starts `project` for a value unless work is under way, in which case the value is dropped, and
 * emits the results. The end waits for that work.
 *
 *     -a-b---c|     exhaustMap(answer), where an answer takes 4
 *     -----A-----C|
 */
export const exhaustMap = ((project: Project<never, unknown>) =>
  flattening('exhaustMap', project, 1, () => false)) as Flattening;

export default exhaustMap;
