import { createFifo, dequeue, enqueue, lengthOf } from '../../kernel/runtime/fifo.js';
import type { Gate } from '../../kernel/runtime/gate.js';
import type { KeyRun, KeyRuns } from './keyRuns.js';

/** The values of one key. They go to one run after another, each once the one before is free. */
export interface KeyedInput {
  onValue: (value: unknown) => void;
  /** Ends the run that takes the values so far. The next value is for a new one. */
  endRun: () => void;
  /** Drops the values that wait. */
  clear: () => void;
}

/** Where the key's current run stands. */
const enum State {
  None,
  Taking,
  /** It has stopped by itself, and goes on dropping values until it is ended. */
  Stopped,
  Ending,
}

/** Stands among the values that wait, where a run's input ends. */
const RUN_END = {};

/** `onEmpty` is called when a run that has been ended is free, and no value waits for another. */
export const createKeyedInput = (
  runs: KeyRuns,
  output: Gate,
  onBacklog: ((change: number) => void) | undefined,
  onEmpty: () => void,
): KeyedInput => {
  const waiting = createFifo();
  let current: KeyRun | undefined;
  let state = State.None;

  const takeNext = (): unknown => {
    onBacklog?.(-1);
    return dequeue(waiting);
  };
  const advance = (): void => {
    while (state !== State.Ending && lengthOf(waiting) && output.isOpen) pass(takeNext());
    if (state === State.None) onEmpty();
  };
  const onFree = (): void => {
    state = state === State.Ending ? State.None : State.Stopped;
    advance();
  };
  const pass = (value: unknown): void => {
    if (value === RUN_END) {
      state = state === State.Stopped ? State.None : State.Ending;
      return current!.finish?.();
    }
    if (state === State.None) {
      state = State.Taking;
      current = runs.startRun(onFree);
    }
    current!.feed?.(value);
  };
  const admit = (value: unknown): void => {
    if (state === State.Ending) {
      enqueue(waiting, value);
      onBacklog?.(1);
    } else {
      pass(value);
      advance();
    }
  };

  return {
    onValue: admit,
    endRun: () => admit(RUN_END),
    clear: () => {
      while (lengthOf(waiting)) takeNext();
    },
  };
};
