import type { Fail } from './attempt.js';
import type { Gate } from './gate.js';

/** Raises, in its turn, a failure by which no value is lost: a second source's, or a cleanup's. */
export const raisingAside = (output: Gate): Fail =>
  output.queued((error) => output.raise(error, output, true));
