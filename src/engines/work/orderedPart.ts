import { AWAITING, NESTING, OPENING, PACING } from '../../kernel/protocol/traits.js';
import type { Gate, Run } from '../../kernel/runtime/gate.js';
import { watchGates } from '../../kernel/watching/seam.js';

/** One with no name is of an earlier copy of this package, and may. */
const keepsOrder = (name?: string): boolean =>
  [undefined, ...AWAITING, ...OPENING, ...NESTING, ...PACING].includes(name as never);

/** Calls `task` once the queue of `run` has nothing else to do. */
const whenIdle = (run: Run, task: () => void): void =>
  run.queue(() => (run.waiting.length ? whenIdle(run, task) : task()))();

/**
 * Watches `run` as it is built. The function returned takes its first gate, and has `onClosed`
 * called when the input has ended, and no operator that keeps an order is open any more.
 */
export const watchOrderedPart = (run: Run): ((first: Gate, onClosed: () => void) => void) => {
  /** The gate after the last such operator. All that is before a gate shuts with it. */
  let last: Gate | undefined;
  watchGates(run, ({ onEnd, operatorName, isUnlimited }, output) => {
    if (onEnd && !isUnlimited && keepsOrder(operatorName)) last ??= output;
  });
  // After the gate's own end, so that what later operators flush comes out first.
  return (first, onClosed) => (last ?? first).releases.unshift(() => whenIdle(run, onClosed));
};
