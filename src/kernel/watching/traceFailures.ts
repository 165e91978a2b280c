import type { Run } from '../runtime/gate.js';
import { watchGates } from './seam.js';

/**
 * Has each gate that the run builds from now on, which are those nearer to the source, name itself
 * as the origin of the failures that arise at it.
 */
export const traceFailures = (run: Run): void =>
  watchGates(run, (_hooks, _output, gate) => {
    const { raise } = gate;
    gate.raise = (error, origin = gate, isAside) => raise(error, origin, isAside);
  });
