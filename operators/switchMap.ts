import { flattening, type Flattening, type Project } from '../src/helpers/flattening.js';

/**
 * Starts `project` for each value, aborting the work for the one before, and emits the results.
 * The end waits for the latest work.
 *
 *     -a--b-|     switchMap(answer), where an answer takes 4
 *     --------B|
 */
export const switchMap = ((project: Project<never, unknown>) =>
  flattening('switchMap', project, 1, (abortAll) => {
    abortAll();
    return true;
  })) as Flattening;

export default switchMap;
