import { namedSource } from '../kernel/aids/naming.js';
import { recovering, within } from '../kernel/aids/runs.js';
import { showing } from '../kernel/aids/stacks.js';
import { warnOfUnknown } from '../kernel/aids/warn.js';
import { needCount, needDuration } from '../kernel/checks/numbers.js';
import { explained, needFlag, needFunction } from '../kernel/checks/checks.js';
import { checkedWait, restarting, type Restartable } from '../engines/combining/restarting.js';
import { needRestartable } from '../engines/combining/checks.js';
import { isThenable } from '../engines/inputs/promiseSource.js';
import type { Input, ValueOf } from '../engines/inputs/types.js';
import { attach } from '../kernel/runtime/attach.js';
import { attempt } from '../kernel/runtime/attempt.js';
import { hold, shut } from '../kernel/runtime/scope.js';
import type { Source } from '../kernel/runtime/types.js';
import { startTimer } from '../engines/time/timer.js';

interface RetryOptions {
  /** How often the input may be started again, in all. */
  times?: number;
  /** The ms before the next start. `n` counts the failures since the last value, from 1. */
  wait?: number | ((n: number, error: unknown) => number);
  /** Whether a failure is worth another start. A promise is awaited. */
  when?: (error: unknown) => unknown;
  /** `n` goes back to 0 once a start has lasted this many ms, and no longer at each value. */
  resetAfter?: number | null;
  /** From 0 to 1: each wait is shortened by a random share of itself, up to this. */
  jitter?: number | null;
  /** Is called before each wait, with its length. */
  onRetry?: ((error: unknown, n: number, ms: number) => void) | null;
  unref?: boolean;
}

/**
 * Tries `input` again when it fails: by default three more times, after 1, 2 and 4 seconds. Only
 * the last failure comes out, and then the end. `input` is a source, or a function as for `defer`.
 *
 * @example
 * let tries = 0;
 * const flaky = async () => (++tries < 3 ? Promise.reject(Error('busy')) : 'done');
 * await toPromise(retry(flaky)); // → 'done'
 */
export const retry = <I extends Input<unknown>>(
  input: Restartable<I>,
  options: RetryOptions = {},
): Source<ValueOf<I>, 'data', 'error'> => {
  needRestartable(input, options, 'retry');
  warnOfUnknown('retry', options, [
    'times',
    'wait',
    'when',
    'resetAfter',
    'jitter',
    'onRetry',
    'unref',
  ]);
  const {
    times = 3,
    wait = (n: number) => Math.min(500 * 2 ** n, 30_000),
    when = () => true,
    resetAfter,
    onRetry,
    unref = false,
  } = options;
  const jitter = options.jitter ?? 0;
  needCount(times, 'retry', 'times', 0);
  if (typeof wait !== 'function') needDuration(wait, 'retry');
  needFunction(when, 'retry');
  const resetsInTime = resetAfter != null && resetAfter !== Infinity;
  if (resetsInTime) needDuration(resetAfter, 'retry');
  if (!(jitter >= 0 && jitter <= 1)) {
    throw showing(jitter, TypeError(explained('retry', 'a jitter from 0 to 1')));
  }
  if (onRetry != null) needFunction(onRetry, 'retry');
  needFlag(unref, 'retry');

  return namedSource(
    'retry',
    restarting('retry', input, unref, (next, fail, end, restartAfter) => {
      let restarts = 0;
      let failuresInARow = 0;
      const giveUp = (last: unknown): void => {
        fail(last);
        end();
      };
      const recover = (cause: unknown): void => {
        const decide = (isWorthIt: unknown): void => {
          if (!isWorthIt) throw cause;
          failuresInARow++;
          let ms = typeof wait === 'function' ? wait(failuresInARow, cause) : wait;
          try {
            ms = checkedWait(ms, 'retry');
          } catch (badWait) {
            throw Object.assign(badWait as Error, { cause });
          }
          if (jitter) ms -= ms * jitter * Math.random();
          if (!restartAfter(ms)) return;
          recovering(next, cause);
          onRetry?.(cause, failuresInARow, ms);
        };
        const verdict = restarts++ < times && when(cause);
        if (isThenable(verdict)) Promise.resolve(verdict).then(decide).catch(giveUp);
        else decide(verdict);
      };
      return (source, part) => {
        within(part, next);
        if (resetsInTime) {
          // It only counts, so it never keeps Node alive.
          const timer = startTimer(() => (failuresInARow = 0), resetAfter, true);
          hold(part, () => clearTimeout(timer));
        }
        attach(
          source,
          part,
          (value) => {
            if (resetAfter == null) failuresInARow = 0;
            next(value);
          },
          (error) => {
            shut(part);
            attempt(recover, giveUp, error);
          },
          end,
        );
      };
    }),
  ) as Source<ValueOf<I>, 'data', 'error'>;
};

export default retry;
