import { flattening, type Flattening, type Project } from '../src/helpers/flattening.js';

/**
 * Starts `project` for one value at a time, in order, and emits the results. Values that come
 * meanwhile wait, without limit. The end waits for all of them.
 *
 *     -a-b|       concatMap(answer), where an answer takes 4
 *     -----A---B|
 */
export const concatMap = ((project: Project<never, unknown>) =>
  flattening('concatMap', project, 1, () => true)) as Flattening;

export default concatMap;
