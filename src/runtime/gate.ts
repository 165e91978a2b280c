import type { Transformer } from '../protocol/types.js';

export type Fail = (error: unknown) => void;

/** Wraps a task so that a call of it waits until the tasks before it have finished. */
export type Queued = <T = void>(task: (value: T) => unknown) => (value: T) => void;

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
  /**
   * Does nothing. The gates pass the end along themselves, because a transformer may throw before
   * it gets here, or come here early, as Ramda's `chain` does after every value.
   */
  '@@transducer/result': (acc: unknown) => unknown;
  /** Shuts this gate and releases all that is before it. Must be called from a queued task. */
  shut: () => void;
  linkOperator: (next: Gate, operator: (next: Gate) => Transformer<unknown>) => Gate;
  /**
   * One stack for the whole run. Chains are built from the listener back to the source, so all
   * that is before a gate lies above it, and a gate is open while its own entry is still there.
   */
  cleanups: (() => void)[];
  queued: Queued;
}
