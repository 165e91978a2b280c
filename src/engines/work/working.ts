import type { Gate } from '../../kernel/runtime/gate.js';
import type { Emit, Timed } from '../../kernel/runtime/timed.js';
import { createInnerWork, type Open, type Project } from './innerWork.js';
import type { PolicyFor } from './policies.js';

/**
 * One run of an operator whose callback returns work. Such operators differ only in their policy,
 * and in what they `open`. The end waits for all work.
 */
export const working = (
  project: Project<never, unknown>,
  policyFor: PolicyFor,
  open: Open,
  emit: Emit,
  end: () => void,
  output: Gate,
): Timed => {
  let ended = false;
  const advance = (): void => {
    policy.onRoom?.();
    if (ended && !work.running.size) end();
  };
  const work = createInnerWork(project, output, open, advance);
  const policy = policyFor(work, output, emit);
  return {
    onEnd: () => {
      ended = true;
      advance();
    },
    onRelease: work.abortAll,
    ...policy,
  };
};
