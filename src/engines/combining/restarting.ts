import { needDuration } from '../../kernel/checks/numbers.js';
import { deferred, type ToSource } from '../inputs/deferred.js';
import type { Input, Signal } from '../inputs/types.js';
import { hold, type Scope } from '../../kernel/runtime/scope.js';
import { isSource, sourceOf } from '../../kernel/runtime/source.js';
import type { Fail } from '../../kernel/runtime/attempt.js';
import type { Source } from '../../kernel/runtime/types.js';
import { startTimer, type Timer } from '../time/timer.js';
import { partsInTurn } from './partOf.js';

/** What can be started more than once: a source, or a function as for `defer`. */
export type Restartable<I extends Input<unknown>> = (I & Source<unknown>) | ((signal: Signal) => I);

/** Called for each run. Gives the function that attaches `source` for one `part` of that run. */
type Setup = (
  next: (value: unknown) => void,
  fail: Fail,
  end: () => void,
  /** Gives nothing if the run has been left. Users' compilers read this, and may know no `Timer`. */
  restartAfter: (ms: number) => unknown,
) => (source: Source<unknown>, part: Scope) => void;

/** Checks what a `wait` has returned. The wait for a moment that has passed is negative. */
export const checkedWait = (ms: number, name: string): number => {
  if (ms < 0) return 0;
  needDuration(ms, name);
  return ms;
};

/** The mechanism of `retry` and `repeat`: a source that starts its input again after a wait. */
export const restarting = (
  name: string,
  input: Restartable<Input<unknown>>,
  toSource: ToSource,
  unref: boolean,
  setup: Setup,
): Source<unknown> => {
  const source = isSource(input) ? input : deferred(input, name, toSource);
  return sourceOf((next, fail, end, whole) => {
    const nextPart = partsInTurn(whole, fail);
    let timer: Timer | undefined;
    hold(whole, () => clearTimeout(timer));
    const start = (): void => attachTo(source, nextPart());
    const attachTo = setup(next, fail, end, (ms) => {
      if (whole.isOpen) return (timer = startTimer(start, ms, unref));
    });
    start();
  });
};
