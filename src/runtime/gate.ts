import type { Transformer } from '../protocol/types.js';
import type { Queued } from './queue.js';

/**
 * A gate stands in front of every transformer of a pipeline, ours or another library's. It catches
 * what the transformer throws, shuts when it stops, and runs its result step exactly once.
 *
 * A gate is also the accumulator and what `init` returns, which is how a timed operator reaches
 * the pipeline through transducers that know nothing of it.
 */
export interface Gate {
  '@@transducer/init': () => Gate;
  '@@transducer/step': (acc: unknown, value: unknown) => unknown;
  /** Shuts this gate and releases all that is before it. */
  '@@transducer/result': () => void;
  linkOperator: (next: Gate, operator: (next: Gate) => Transformer<unknown>) => Gate;
  /**
   * One stack for the whole run. Chains are built from the listener back to the source, so all
   * that is before a gate lies above it, and a gate is open while its own entry is still there.
   */
  cleanups: (() => void)[];
  queued: Queued;
}
