import { needCount, needDuration } from '../checks/numbers.js';
import { need, needFlag, needFunction, needOptions } from '../checks/shapes.js';
import { partsInTurn } from '../combining/partOf.js';
import { deferred } from '../inputs/deferred.js';
import type { Input, Signal, ValueOf } from '../inputs/types.js';
import { attach } from '../runtime/attach.js';
import { hold, shut } from '../runtime/scope.js';
import { isSource, sourceOf } from '../runtime/source.js';
import type { Source } from '../runtime/types.js';
import { startTimer, type Timer } from '../time/timer.js';

interface RetryOptions {
  /** How often the input may be started again, in all. */
  times?: number;
  /** The ms before the next start. `n` counts the failures since the last value, from 1. */
  wait?: number | ((n: number, error: unknown) => number);
  /** Whether a failure is worth another start. */
  when?: (error: unknown) => unknown;
  unref?: boolean;
}

const backOff = (n: number): number => Math.min(500 * 2 ** n, 30_000);

/**
 * A source that lets `input` go at a failure, waits, and starts it again. Only the last failure is
 * delivered, and then the end. `input` is a source, or a function as for `defer`.
 *
 * @example
 * const user = retry((signal) => load('/me', signal), { times: 5 }); // after 1, 2, 4, 8 and 16 s
 */
export const retry = <I extends Input<unknown>>(
  input: (I & Source<unknown>) | ((signal: Signal) => I),
  options: RetryOptions = {},
): Source<ValueOf<I>, 'data', 'error'> => {
  need(isSource(input) || typeof input === 'function', 'retry', 'a source or a function');
  needOptions(options, 'retry');
  const { times = 3, wait = backOff, when = () => true, unref = false } = options;
  needCount(times, 'retry', 'times', 0);
  if (typeof wait !== 'function') needDuration(wait, 'retry');
  needFunction(when, 'retry');
  needFlag(unref, 'retry');
  const source = isSource(input) ? input : deferred(input, 'retry');

  return sourceOf((next, fail, end, whole) => {
    const nextPart = partsInTurn(whole, fail);
    let restarts = 0;
    let failuresInARow = 0;
    let timer: Timer | undefined;
    hold(whole, () => clearTimeout(timer));

    const start = (): void => {
      const part = nextPart();
      const onValue = (value: unknown): void => {
        failuresInARow = 0;
        next(value as ValueOf<I>);
      };
      const onFailure = (error: unknown): void => {
        shut(part);
        try {
          if (restarts++ >= times || !when(error)) throw error;
          const ms = typeof wait === 'function' ? wait(++failuresInARow, error) : wait;
          needDuration(ms, 'retry');
          if (whole.isOpen) timer = startTimer(start, ms, unref);
        } catch (last) {
          fail(last);
          end();
        }
      };
      attach(source, part, onValue, onFailure, end);
    };
    start();
  });
};

export default retry;
