import type { Gate } from '../../kernel/runtime/gate.js';

/** Calls `task` as the run of `output` starts. A pipeline first lets more listeners join its first. */
export const atStart = (output: Gate, task: () => void): void => {
  if (output.ownRun.outlet.isFlow) task();
  else void Promise.resolve().then(task);
};
