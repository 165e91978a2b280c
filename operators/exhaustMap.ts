import { named } from '../src/aids/naming.js';
import type { Project } from '../src/work/innerWork.js';
import { flattening, type Flattening } from '../src/work/flattening.js';

/**
 * Starts `project` for a value unless work is under way, in which case the value is dropped, and
 * emits the results. The end waits for that work.
 *
 *     -a-b---c|     exhaustMap(answer), where an answer takes 4
 *     -----A-----C|
 */
export const exhaustMap = ((project: Project<never, unknown>) =>
  named(
    'exhaustMap',
    flattening('exhaustMap', project, ({ running, begin }) => ({
      onValue: (value) => {
        if (!running.size) begin(value);
      },
    })),
  )) as Flattening;

export default exhaustMap;
