import type { Gate, Run } from '../runtime/gate.js';
import { watchTimed } from '../runtime/watchTimed.js';

/**
 * The timed operators for which it makes no difference whether a value comes to the same run or to
 * the next: they hold nothing past the end, or let no value wait for another.
 */
const KEEPING_NO_ORDER = [
  'accumulateInterval',
  'batch',
  'catchError',
  'debounce',
  'debounceLeading',
  'delay',
  'finalize',
  'splitLines',
  'startWith',
  'throttleFrame',
  'timeout',
  'until',
  'withLatestFrom',
];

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
  watchTimed(run, ({ operatorName, isUnlimited }, output) => {
    if (!isUnlimited && !KEEPING_NO_ORDER.includes(operatorName!)) last ??= output;
  });
  // After the gate's own end, so that what later operators flush comes out first.
  return (first, onClosed) => (last ?? first).releases.unshift(() => whenIdle(run, onClosed));
};
