import type { TimedName } from '../../kernel/protocol/traits.js';
import type { Transducer } from '../../kernel/protocol/types.js';
import { createBacklog } from './backlog.js';
import { flattening } from './flattening.js';
import type { Project } from './innerWork.js';

/** Works on up to `concurrency` values at once, while the others wait. */
export const inTurns = (
  name: TimedName,
  project: Project<never, unknown>,
  concurrency: number,
): Transducer =>
  flattening(name, project, ({ running, begin }, output) => ({
    ...createBacklog(output, () => running.size < concurrency, begin),
    isUnlimited: concurrency === Infinity,
  }));
