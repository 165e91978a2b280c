import type { Run } from './gate.js';

/**
 * Has each gate that the run builds from now on, which are those nearer to the source, name itself
 * as the origin of the failures that arise at it.
 */
export const traceFailures = (run: Run): void => {
  const { guard } = run;
  run.guard = (transformer) => {
    const gate = guard(transformer);
    const { raise } = gate;
    gate.raise = (error, origin = gate, isAside) => raise(error, origin, isAside);
    return gate;
  };
};
