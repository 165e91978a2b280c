import { named } from '../src/aids/naming.js';
import type { Project } from '../src/work/innerWork.js';
import { flattening, type Flattening } from '../src/work/flattening.js';

/**
 * Starts `project` for each value, aborting the work for the one before, and emits the results.
 * The end waits for the latest work.
 *
 *     -a--b-|     switchMap(answer), where an answer takes 4
 *     --------B|
 */
export const switchMap = ((project: Project<never, unknown>) =>
  named(
    'switchMap',
    flattening(
      'switchMap',
      project,
      ({ begin, abortAll }, output) => ({
        onValue: (value) => {
          abortAll();
          // The abort may have stopped the pipeline.
          if (output.isOpen) begin(value);
        },
      }),
      true,
    ),
  )) as Flattening;

export default switchMap;
