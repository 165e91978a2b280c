import type { Transducer } from '../protocol/types.js';
import type { Project } from './crew.js';
import { flattening } from './flattening.js';
import { createLine } from './line.js';

/** Works on up to `concurrency` values at once, while the others wait. */
export const inTurns = (
  name: string,
  project: Project<never, unknown>,
  concurrency: number,
): Transducer =>
  flattening(name, project, ({ running, begin }, output) =>
    createLine(output, () => running.size < concurrency, begin),
  );
