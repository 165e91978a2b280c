// When each operator with inner work begins it. The root's operators and their twins share these.
import type { Gate } from '../../kernel/runtime/gate.js';
import type { Emit, Timed } from '../../kernel/runtime/timed.js';
import { createBacklog } from './backlog.js';
import type { InnerWork } from './innerWork.js';

export interface Policy extends Pick<Timed, 'onValue' | 'onFailure' | 'isUnlimited'> {
  /** Some work has finished, so there may be room for more. */
  onRoom?: () => void;
}

/** Gives the policy for one run. */
export type PolicyFor = (work: InnerWork, output: Gate, emit: Emit) => Policy;

/** A new value aborts the work under way. */
export const switching: PolicyFor = ({ begin, abortAll }, output) => ({
  onValue: (value) => {
    abortAll();
    // The abort may have stopped the pipeline.
    if (output.isOpen) begin(value);
  },
});

/** A new value is dropped while work is under way. */
export const exhausting: PolicyFor = ({ running, begin }) => ({
  onValue: (value) => {
    if (!running.size) begin(value);
  },
});

/** Works on up to `concurrency` values at once, while the others wait. */
export const inTurns =
  (concurrency: number): PolicyFor =>
  ({ running, begin }, output) => ({
    isUnlimited: concurrency === Infinity,
    ...createBacklog(output, () => running.size < concurrency, begin),
  });

/** Values pass, and each failure begins work. */
export const catching: PolicyFor = ({ begin, abortAll }, output, emit) => ({
  onValue: emit,
  onFailure: (error) => {
    // Like an error listener, it takes failures for as long as anybody listens.
    if (!output.ownRun.outlet.isOpen) return output.raise(error);
    begin(error);
    if (!output.isOpen) abortAll();
  },
});
